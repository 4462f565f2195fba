#include "core/research/training/calibrator.h"

#include "core/research/evaluation/breath_scores.h"
#include "core/support/error.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace auscult {
namespace {

using Triple = std::array<double, 3>;

/// Gauss-Jordan elimination, which needs no pivoting for a positive definite matrix.
Triple solve(std::array<Triple, 3> matrix, Triple right) {
    for (std::size_t pivot = 0; pivot < 3; ++pivot) {
        for (std::size_t row = 0; row < 3; ++row) {
            const double factor = row == pivot ? 0 : matrix[row][pivot] / matrix[pivot][pivot];
            for (std::size_t column = 0; column < 3; ++column)
                matrix[row][column] -= factor * matrix[pivot][column];
            right[row] -= factor * right[pivot];
        }
    }
    return {right[0] / matrix[0][0], right[1] / matrix[1][1], right[2] / matrix[2][2]};
}

/// More evidence must never make a finding less likely, so a cue that comes out so is dropped.
Logistic fit_rising(std::vector<LabelledCues> cases) {
    Logistic fit = fit_logistic(cases);
    while (std::ranges::min(fit.slopes) < 0) {
        for (LabelledCues& example : cases)
            example.cues[std::ranges::min_element(fit.slopes) - fit.slopes.begin()] = 0;
        fit = fit_logistic(cases);
    }
    return fit;
}

class Calibrator {
public:
    Calibrator(std::span<Prediction> predictions, Organ organ)
        : hearings_(predictions), kinds_(finding_kinds_of(organ)), calibrations_(kinds_.size()) {
        std::ranges::stable_sort(hearings_, {},
                                 [](const Prediction& h) { return h.entry.dataset; });
    }

    std::vector<Calibration> run() {
        for (std::size_t k = 0; k < kinds_.size(); ++k)
            fit_recordings(k);
        if (kinds_.front() != FindingKind::murmur) {
            for (std::size_t k = 0; k < kinds_.size(); ++k)
                fit_breaths(k);
            choose_thresholds(&Calibration::breath_threshold, BreathTimes::given);
            choose_thresholds(&Calibration::mark_threshold, BreathTimes::unknown);
            for (std::size_t k = 0; k < kinds_.size(); ++k)
                fit_marks(k);
        }
        apply();
        return calibrations_;
    }

private:
    void apply() {
        for (Prediction& prediction : hearings_) {
            prediction.classification.findings.clear();
            for (std::size_t k = 0; k < kinds_.size(); ++k) {
                prediction.classification.evidence[k].recalibrate(calibrations_[k]);
                std::ranges::copy(prediction.classification.evidence[k].find(prediction.duration_s),
                                  std::back_inserter(prediction.classification.findings));
            }
        }
    }

    TrackRecord record_of(std::span<const Verdict> verdicts, double threshold) const {
        std::set<std::string> patients;
        for (const Prediction& prediction : hearings_)
            patients.insert(prediction.entry.patient());
        return {share_right(verdicts, true, threshold), share_right(verdicts, false, threshold),
                static_cast<int>(verdicts.size()), static_cast<int>(patients.size())};
    }

    void fit_recordings(std::size_t k) {
        std::vector<LabelledCues> cases;
        for (const Prediction& prediction : hearings_)
            if (const auto truth = prediction.truth_of(kinds_[k]))
                cases.push_back({prediction.classification.evidence[k].recording_cues(), *truth});
        const auto found = std::ranges::count(cases, true, &LabelledCues::truth);
        if (found == 0 || found == std::ssize(cases))
            throw Error(fmt::format("calibrating needs recordings both with and without a {}",
                                    id_of(kinds_[k])));
        Calibration& calibration = calibrations_[k];
        calibration.recording = fit_rising(cases);
        // A threshold at the prevalence gives the highest sum of sensitivity and specificity.
        calibration.possible_probability =
            std::min(0.5, static_cast<double>(found) / static_cast<double>(cases.size()));
        apply();
        calibration.of_recordings =
            record_of(recording_verdicts(hearings_, kinds_[k]), calibration.possible_probability);
    }

    void fit_breaths(std::size_t k) {
        std::vector<LabelledCues> cases;
        for (const Prediction& prediction : hearings_)
            for (const LabelledBreath& breath : prediction.breaths)
                cases.push_back({prediction.classification.evidence[k].breath_cues(breath.span),
                                 holds(breath.label, kinds_[k])});
        if (cases.empty())
            throw Error("calibrating needs recordings with labelled breaths");
        calibrations_[k].breath = fit_rising(cases);
    }

    void fit_marks(std::size_t k) {
        std::vector<LabelledCues> cases;
        std::vector<Verdict> breaths;
        for (const Prediction& prediction : hearings_) {
            for (const Finding& mark : prediction.classification.findings)
                if (const auto truth = prediction.truth_of(mark); truth && mark.kind == kinds_[k])
                    cases.push_back(
                        {prediction.classification.evidence[k].mark_cues(mark.span), *truth});
            for (const LabelledBreath& breath : prediction.breaths)
                breaths.push_back({prediction.is_marked(breath.span, kinds_[k]) ? 1.0 : 0.0,
                                   holds(breath.label, kinds_[k])});
        }
        calibrations_[k].mark = fit_rising(cases);
        calibrations_[k].of_marks = record_of(breaths, 0.5);
    }

    double summed_scores(BreathTimes times) const {
        double sum = 0;
        for (auto first = hearings_.begin(); first != hearings_.end();) {
            const auto end =
                std::find_if(first, hearings_.end(), [&](const Prediction& prediction) {
                    return prediction.entry.dataset != first->entry.dataset;
                });
            const Confusion breaths = BreathScores({first, end}, times).total();
            // A mark serves its purpose if it makes the listener hear the breath again.
            sum += breaths.specificity() +
                   (times == BreathTimes::given ? breaths.sensitivity() : breaths.found());
            first = end;
        }
        return sum;
    }

    /// One kind at a time, twice over, since "both" ties the two together.
    void choose_thresholds(double Calibration::*threshold, BreathTimes times) {
        constexpr double lowest = -3;
        constexpr double spacing = 0.2;
        for (std::size_t turn = 0; turn < 2 * kinds_.size(); ++turn) {
            double& value = calibrations_[turn % kinds_.size()].*threshold;
            std::array<double, 24> scores{};
            for (std::size_t i = 0; i < scores.size(); ++i) {
                value = lowest + spacing * static_cast<double>(i);
                apply();
                scores[i] = summed_scores(times);
            }
            // With its neighbours, or a lucky threshold would win.
            std::array<double, scores.size()> smoothed{};
            for (std::size_t i = 1; i + 1 < scores.size(); ++i)
                smoothed[i] = scores[i - 1] + scores[i] + scores[i + 1];
            value = lowest + spacing * static_cast<double>(std::ranges::max_element(smoothed) -
                                                           smoothed.begin());
        }
        apply();
    }

    std::span<Prediction> hearings_;
    std::vector<FindingKind> kinds_;
    std::vector<Calibration> calibrations_;
};

} // namespace

Logistic fit_logistic(std::span<const LabelledCues> cases) {
    constexpr double pull = 0.1;
    Logistic fit{{0, 0}, 0};
    for (int newton_step = 0; newton_step < 30; ++newton_step) {
        Triple gradient{-pull * fit.slopes[0], -pull * fit.slopes[1], -pull * fit.bias};
        std::array<Triple, 3> curvature{{{pull, 0, 0}, {0, pull, 0}, {0, 0, pull}}};
        for (const LabelledCues& example : cases) {
            const Triple x{example.cues[0], example.cues[1], 1};
            const double p = probability_of(fit.log_odds(example.cues));
            for (std::size_t row = 0; row < 3; ++row) {
                gradient[row] += ((example.truth ? 1 : 0) - p) * x[row];
                for (std::size_t column = 0; column < 3; ++column)
                    curvature[row][column] += p * (1 - p) * x[row] * x[column];
            }
        }
        const Triple change = solve(curvature, gradient);
        fit = {{fit.slopes[0] + change[0], fit.slopes[1] + change[1]}, fit.bias + change[2]};
    }
    return fit;
}

std::vector<Calibration> calibrate(std::span<Prediction> predictions, Organ organ) {
    return Calibrator(predictions, organ).run();
}

} // namespace auscult

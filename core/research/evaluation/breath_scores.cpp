#include "core/research/evaluation/breath_scores.h"

#include "core/dsp/levels.h"
#include "core/support/random.h"

#include <functional>

namespace auscult {
namespace {

bool share_a_kind(BreathLabel truth, BreathLabel answer) {
    return (holds(truth, FindingKind::crackle) && holds(answer, FindingKind::crackle)) ||
           (holds(truth, FindingKind::wheeze) && holds(answer, FindingKind::wheeze));
}

/// The share of the rows `first` to `last` whose answers count as right.
double percent_right(const Confusion& confusion, int first, int last, auto is_right) {
    int right = 0;
    int total = 0;
    for (int truth = first; truth <= last; ++truth) {
        for (int answer = 0; answer < std::ssize(confusion.counts); ++answer) {
            const int count = confusion.counts[truth][answer];
            total += count;
            if (is_right(static_cast<BreathLabel>(truth), static_cast<BreathLabel>(answer)))
                right += count;
        }
    }
    return 100.0 * right / std::max(total, 1);
}

} // namespace

void Confusion::add(BreathLabel truth, BreathLabel answer) {
    ++counts[static_cast<int>(truth)][static_cast<int>(answer)];
}

Confusion& Confusion::operator+=(const Confusion& other) {
    for (std::size_t truth = 0; truth < counts.size(); ++truth)
        std::ranges::transform(counts[truth], other.counts[truth], counts[truth].begin(),
                               std::plus());
    return *this;
}

double Confusion::specificity() const {
    return percent_right(*this, 0, 0, std::equal_to());
}

double Confusion::sensitivity() const {
    return percent_right(*this, 1, 3, std::equal_to());
}

double Confusion::found() const {
    return percent_right(*this, 1, 3, share_a_kind);
}

BreathScores::BreathScores(std::span<const Prediction> predictions, BreathTimes times) {
    std::map<std::string, Confusion> patients;
    for (const Prediction& prediction : predictions)
        for (const LabelledBreath& breath : prediction.breaths)
            patients[prediction.entry.patient()].add(
                breath.label,
                times == BreathTimes::given
                    ? prediction.classification.label_in(breath.span)
                    : label_of(prediction.is_marked(breath.span, FindingKind::crackle),
                               prediction.is_marked(breath.span, FindingKind::wheeze)));
    for (const auto& [patient, confusion] : patients) {
        by_patient_.push_back(confusion);
        total_ += confusion;
    }
}

std::array<double, 2> BreathScores::interval(double (Confusion::*figure)() const) const {
    Random random(1);
    std::vector<float> figures(2000);
    for (float& value : figures) {
        Confusion drawn;
        for (std::size_t draw = 0; draw < by_patient_.size(); ++draw)
            drawn += random.pick(by_patient_);
        value = static_cast<float>((drawn.*figure)());
    }
    return {quantile(figures, 0.025), quantile(figures, 0.975)};
}

} // namespace auscult

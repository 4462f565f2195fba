#include "core/analysis/evidence.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr double breath_s = 2.0;
constexpr double phase_s = 1.0;
constexpr double burst_s = 0.3;
constexpr double neighbourhood_s = 20;
/// However surely a stretch is clear, it must not outweigh a finding elsewhere.
constexpr double lowest_lung_level = -2.5;
constexpr double shortest_gap_s = 0.3;
constexpr double shortest_finding_s = 0.15;

} // namespace

Evidence::Evidence(FindingKind kind, double step_s, std::vector<float> logits,
                   const Calibration& calibration)
    : kind_(kind), step_s_(step_s), odds_(std::move(logits)), level_sums_{0},
      calibration_(calibration) {
    for (float& value : odds_)
        value = std::exp(std::clamp(value, -20.0F, 20.0F));
    const double lowest_level = kind == FindingKind::murmur ? -20 : lowest_lung_level;
    for (std::int64_t step = 0; step < std::ssize(odds_); ++step) {
        levels_.push_back(
            static_cast<float>(std::max(pooled(around(step, breath_s)), lowest_level)));
        level_sums_.push_back(level_sums_.back() + levels_.back());
    }
}

Evidence::Steps Evidence::steps_of(TimeSpan span) const {
    const auto count = static_cast<double>(odds_.size());
    const double first = std::clamp(std::round(span.start_s / step_s_), 0.0, count - 1);
    return {std::llround(first),
            std::llround(std::clamp(std::round(span.end_s / step_s_), first + 1, count))};
}

TimeSpan Evidence::around(std::int64_t step, double length_s) const {
    const double middle_s = (static_cast<double>(step) + 0.5) * step_s_;
    return {middle_s - length_s / 2, middle_s + length_s / 2};
}

bool Evidence::covers(TimeSpan span) const {
    return !odds_.empty() && span.end_s >= 0 &&
           span.start_s < static_cast<double>(odds_.size()) * step_s_;
}

double Evidence::pooled(TimeSpan span) const {
    const auto [first, end] = steps_of(span);
    return std::log(mean(std::span(odds_).subspan(first, end - first)));
}

double Evidence::usual_level(TimeSpan span) const {
    const double middle_s = (span.start_s + span.end_s) / 2;
    const auto [first, end] =
        steps_of({middle_s - neighbourhood_s / 2, middle_s + neighbourhood_s / 2});
    return (level_sums_[end] - level_sums_[first]) / static_cast<double>(end - first);
}

Cues Evidence::breath_cues(TimeSpan span) const {
    return odds_.empty() ? Cues{} : Cues{pooled(span), usual_level(span)};
}

Cues Evidence::recording_cues() const {
    std::vector<float> sorted = levels_;
    std::ranges::sort(sorted);
    return {mean(std::span(sorted).last((sorted.size() + 3) / 4)), mean(sorted)};
}

Cues Evidence::mark_cues(TimeSpan span) const {
    const auto [first, end] = steps_of(span);
    double highest = marking_log_odds(first);
    for (std::int64_t step = first + 1; step < end; ++step)
        highest = std::max(highest, marking_log_odds(step));
    return {highest, std::log(std::min(span.seconds(), breath_s))};
}

double Evidence::marking_log_odds(std::int64_t step) const {
    const TimeSpan phase = around(step, phase_s);
    return calibration_.breath.log_odds(
        {std::min(pooled(phase), pooled(around(step, burst_s))), usual_level(phase)});
}

double Evidence::probability_in(TimeSpan breath) const {
    return covers(breath) ? probability_of(calibration_.breath.log_odds(breath_cues(breath))) : 0;
}

double Evidence::score_in(TimeSpan breath) const {
    if (!covers(breath))
        return 0;
    return probability_of(calibration_.breath.log_odds(breath_cues(breath)) -
                          calibration_.breath_threshold);
}

double Evidence::probability() const {
    return odds_.empty() ? 0 : probability_of(calibration_.recording.log_odds(recording_cues()));
}

std::vector<Finding> Evidence::find(double duration_s) const {
    std::vector<Finding> findings;
    if (kind_ == FindingKind::murmur) {
        if (is_suspected())
            findings.push_back(
                {kind_, {0, duration_s}, std::max(probability(), 0.5), probability()});
        return findings;
    }
    for (std::int64_t step = 0; step < std::ssize(odds_); ++step) {
        if (marking_log_odds(step) < calibration_.mark_threshold)
            continue;
        const double start_s = static_cast<double>(step) * step_s_;
        if (findings.empty() || start_s - findings.back().span.end_s > shortest_gap_s)
            findings.push_back({kind_, {start_s, start_s}});
        findings.back().span.end_s = std::min(start_s + step_s_, duration_s);
    }
    std::erase_if(findings, [](const Finding& f) { return f.span.seconds() < shortest_finding_s; });
    for (Finding& finding : findings) {
        const Cues cues = mark_cues(finding.span);
        finding.score = probability_of(cues[0] - calibration_.mark_threshold);
        finding.probability = probability_of(calibration_.mark.log_odds(cues));
    }
    return findings;
}

} // namespace auscult

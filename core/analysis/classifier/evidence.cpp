#include "core/analysis/classifier/evidence.h"

#include "core/analysis/classifier/length_allowance.h"
#include "core/dsp/framing.h"
#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr double breath_s = 2.0;
constexpr double neighbourhood_s = 20;
/// However surely a stretch is clear, it must not outweigh a finding elsewhere.
constexpr double lowest_lung_level = -2.5;
constexpr double murmur_stretch_s = 5;

CalibrationFeatures cues_of_levels(std::span<const float> levels) {
    std::vector<float> sorted(levels.begin(), levels.end());
    std::ranges::sort(sorted);
    return {mean(std::span(sorted).last((sorted.size() + 3) / 4)), mean(sorted)};
}

CalibrationFeatures cues_of_best_stretch(std::span<const float> levels, double step_s) {
    const std::int64_t stretch_steps = std::llround(murmur_stretch_s / step_s);
    const double allowance = length_allowance(static_cast<double>(levels.size()) * step_s);
    CalibrationFeatures best = cues_of_levels(levels);
    if (std::ssize(levels) <= stretch_steps)
        return best;
    for (const std::int64_t start :
         frame_starts(std::ssize(levels), stretch_steps, stretch_steps / 16 + 1)) {
        const auto [high, usual] = cues_of_levels(levels.subspan(start, stretch_steps));
        if (high + usual - 2 * allowance > best[0] + best[1])
            best = {high - allowance, usual - allowance};
    }
    return best;
}

std::vector<float> levels_of_peaks(std::span<const float> logits, double step_s) {
    // Chosen on the validation recordings.
    constexpr double smoothing_reach_s = 0.15;
    constexpr double peak_reach_s = 1.5;
    const std::vector<float> smooth = moving_mean(logits, std::llround(smoothing_reach_s / step_s));
    const std::int64_t reach = std::llround(peak_reach_s / step_s);
    std::vector<float> levels;
    for (std::int64_t step = 0; step < std::ssize(smooth); ++step) {
        const auto first = smooth.begin() + std::max<std::int64_t>(step - reach, 0);
        const auto end = smooth.begin() + std::min(step + reach + 1, std::ssize(smooth));
        levels.push_back(std::max(*std::max_element(first, end), float{lowest_lung_level}));
    }
    return levels;
}

} // namespace

Evidence::Evidence(FindingKind kind, double step_s, std::vector<float> logits,
                   Calibration calibration, std::span<const UnusableStretch> left_out,
                   Pooling pooling)
    : kind_(kind), step_s_(step_s), logits_(std::move(logits)), level_sums_{0},
      calibration_(std::move(calibration)) {
    for (const float logit : logits_) {
        odds_.push_back(std::exp(std::clamp(logit, -20.0F, 20.0F)));
        is_usable_.push_back(
            !is_left_out(left_out, (static_cast<double>(is_usable_.size()) + 0.01) * step_s));
    }
    const double lowest_level = kind == FindingKind::murmur ? -20 : lowest_lung_level;
    const auto usable = [&](std::span<const float> track) {
        std::vector<float> kept;
        for (std::size_t step = 0; step < track.size(); ++step)
            if (is_usable_[step])
                kept.push_back(track[step]);
        return kept;
    };
    const auto levels_of = [&](std::span<const float> odds) {
        std::vector<float> levels = moving_mean(odds, std::llround((breath_s / step_s - 1) / 2));
        for (float& level : levels)
            level = static_cast<float>(std::max<double>(std::log(level), lowest_level));
        return levels;
    };
    for (const float level : levels_of(odds_))
        level_sums_.push_back(level_sums_.back() + level);
    if (odds_.empty())
        return;
    const std::vector<float> levels = pooling == Pooling::peak
                                          ? levels_of_peaks(usable(logits_), step_s)
                                          : levels_of(usable(odds_));
    recording_cues_ =
        kind == FindingKind::murmur ? cues_of_best_stretch(levels, step_s) : cues_of_levels(levels);
}

Evidence::Evidence(FindingKind kind, CalibrationFeatures recording_cues, Calibration calibration)
    : kind_(kind), recording_cues_(recording_cues), calibration_(std::move(calibration)) {}

Evidence::Steps Evidence::steps_of(TimeSpan span) const {
    const auto count = static_cast<double>(odds_.size());
    const double first = std::clamp(std::round(span.start_s / step_s_), 0.0, count - 1);
    return {std::llround(first),
            std::llround(std::clamp(std::round(span.end_s / step_s_), first + 1, count))};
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

CalibrationFeatures Evidence::breath_cues(TimeSpan span) const {
    return odds_.empty() ? CalibrationFeatures{}
                         : CalibrationFeatures{pooled(span), usual_level(span)};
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
    return recording_cues_ ? calibration_.probability_for(*recording_cues_) : 0;
}

} // namespace auscult

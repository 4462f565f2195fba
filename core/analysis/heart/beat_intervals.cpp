#include "core/analysis/heart/beat_intervals.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {
namespace {

/// The log of each beat's length over that of the beat `lag` before, where no gap lies between.
std::vector<float> log_changes(std::span<const TimeSpan> beats, std::size_t lag) {
    std::vector<float> changes;
    for (std::size_t i = 1, unbroken = 0; i < beats.size(); ++i) {
        unbroken = beats[i].start_s - beats[i - 1].end_s < 0.01 ? unbroken + 1 : 0;
        if (unbroken >= lag)
            changes.push_back(static_cast<float>(
                std::abs(std::log(beats[i].seconds() / beats[i - lag].seconds()))));
    }
    return changes;
}

std::optional<HeartRhythm> rhythm_of(std::span<const TimeSpan> beats) {
    // Chosen on the validation recordings, where children's rates swing widely with the breath.
    constexpr float sudden_change = 0.26F;
    constexpr float restless_change = 0.12F;
    constexpr std::size_t fewest_pairs = 5;
    const std::vector<float> changes = log_changes(beats, 1);
    if (changes.size() < fewest_pairs)
        return std::nullopt;
    const auto sudden_count =
        std::ranges::count_if(changes, [](float change) { return change > sudden_change; });
    // One early beat makes two sudden changes, or three.
    const bool stumbles = sudden_count >= 2 && 10 * sudden_count >= std::ssize(changes);
    if (!stumbles && quantile(changes, 0.5) <= restless_change)
        return HeartRhythm::regular;
    // Amid early beats the others keep their pace, or the lengths repeat every two or three beats.
    const auto repeats = [&](std::size_t lag, double share) {
        const std::vector<float> apart = log_changes(beats, lag);
        return apart.size() >= 3 && quantile(apart, share) < restless_change / 2;
    };
    std::vector<float> lengths_s;
    for (const TimeSpan beat : beats)
        lengths_s.push_back(static_cast<float>(beat.seconds()));
    const double usual_s = quantile(lengths_s, 0.5);
    const bool alternates = repeats(2, 0.7) || repeats(3, 0.7);
    const bool has_early = std::ranges::min(lengths_s) < 0.85 * usual_s ||
                           (alternates && std::ranges::max(lengths_s) < 1.7 * usual_s);
    return stumbles && has_early && (alternates || repeats(1, 0.35)) ? HeartRhythm::early_beats
                                                                     : HeartRhythm::irregular;
}

} // namespace

std::optional<BeatIntervals> beat_intervals(std::span<const HeartPhase> phases) {
    BeatIntervals intervals;
    std::vector<float> systoles_s;
    std::vector<float> diastoles_s;
    for (const Heartbeat& beat : whole_beats(phases)) {
        const TimeSpan span = beat.span();
        // One that the recording's edge or a doubtful stretch cuts is not of its full length.
        const auto next = std::ranges::lower_bound(
            phases, span.end_s - 0.005, {}, [](const auto& phase) { return phase.span.start_s; });
        if (span.start_s <= 0 || next == phases.end() || next->span.start_s > span.end_s + 0.01)
            continue;
        intervals.beats.push_back(span);
        systoles_s.push_back(static_cast<float>(beat.s2.start_s - span.start_s));
        diastoles_s.push_back(static_cast<float>(span.end_s - beat.s2.start_s));
    }
    if (intervals.beats.empty())
        return std::nullopt;
    intervals.systolic_s = quantile(systoles_s, 0.5);
    intervals.diastolic_s = quantile(diastoles_s, 0.5);
    intervals.rhythm = rhythm_of(intervals.beats);
    return intervals;
}

} // namespace auscult

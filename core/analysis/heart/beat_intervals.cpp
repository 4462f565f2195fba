#include "core/analysis/heart/beat_intervals.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

std::optional<BeatIntervals> beat_intervals(std::span<const HeartPhase> phases) {
    // Chosen on the validation recordings, where children's rates swing widely with the breath.
    constexpr double sudden_change = 1.3;
    constexpr double least_sudden_share = 0.1;
    constexpr int fewest_pairs = 5;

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

    int pairs = 0;
    int sudden = 0;
    for (std::size_t i = 1; i < intervals.beats.size(); ++i) {
        const TimeSpan before = intervals.beats[i - 1];
        const TimeSpan after = intervals.beats[i];
        if (after.start_s - before.end_s > 0.01)
            continue;
        ++pairs;
        sudden += std::abs(std::log(after.seconds() / before.seconds())) > std::log(sudden_change)
                      ? 1
                      : 0;
    }
    // One early beat makes two sudden changes, or three.
    if (pairs >= fewest_pairs)
        intervals.is_irregular = sudden >= 2 && sudden >= least_sudden_share * pairs;
    return intervals;
}

} // namespace auscult

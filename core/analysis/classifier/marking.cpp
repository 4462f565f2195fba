#include "core/analysis/classifier/marking.h"

#include "core/dsp/levels.h"

namespace auscult {
namespace {

constexpr double shortest_lung_mark_s = 0.15;

/// The sounds around each peak of the logits, the highest first. A sound lasts until the logit has
/// fallen well under its peak. A lower peak on the flank of a higher one is part of that.
/// `lift` is first added to every logit.
std::vector<TimeSpan> extents_of_peaks(const Evidence& evidence, double duration_s, float lift) {
    constexpr float lowest_peak = -2;
    constexpr float highest_edge = 0.5;
    constexpr float fall = 2;
    std::vector<float> logits =
        moving_mean(evidence.logits(), evidence.kind() != FindingKind::crackle ? 2 : 1);
    for (float& logit : logits)
        logit += lift;
    std::vector<std::int64_t> peaks;
    for (std::int64_t step = 0; step < std::ssize(logits); ++step)
        if (logits[step] >= lowest_peak && evidence.is_usable(step))
            peaks.push_back(step);
    std::ranges::stable_sort(peaks, std::greater(),
                             [&](std::int64_t step) { return logits[step]; });
    // One plain sound raises the logits of the whole recording, so a peak must then be higher.
    const float least = peaks.empty() ? 0 : std::min(logits[peaks.front()] - 8, 0.0F);
    std::erase_if(peaks, [&](std::int64_t step) { return logits[step] < least; });

    std::vector<bool> is_taken(logits.size());
    std::vector<TimeSpan> extents;
    for (const std::int64_t peak : peaks) {
        if (is_taken[peak])
            continue;
        const float edge = std::min(logits[peak] - fall, highest_edge);
        bool is_on_flank = false;
        const auto reach = [&](std::int64_t direction) {
            std::int64_t step = peak;
            for (auto next = step + direction; next >= 0 && next < std::ssize(logits);
                 next += direction) {
                is_on_flank |= is_taken[next];
                if (is_taken[next] || logits[next] < edge || !evidence.is_usable(next))
                    break;
                step = next;
            }
            return step;
        };
        const std::int64_t first = reach(-1);
        const std::int64_t end = reach(1) + 1;
        std::fill(is_taken.begin() + first, is_taken.begin() + end, true);
        const TimeSpan extent{static_cast<double>(first) * evidence.step_s(),
                              std::min(static_cast<double>(end) * evidence.step_s(), duration_s)};
        if (!is_on_flank && extent.seconds() >= shortest_lung_mark_s)
            extents.push_back(extent);
    }
    return extents;
}

} // namespace

CalibrationFeatures mark_cues(const Evidence& evidence, TimeSpan mark) {
    return {evidence.calibration().breath.log_odds(evidence.breath_cues(mark)),
            std::log(std::min(mark.seconds(), 2.0))};
}

std::vector<Finding> find_marks(const Evidence& evidence, double duration_s) {
    const Calibration& calibration = evidence.calibration();
    std::vector<Finding> marks;
    const auto mark_from = [&](double threshold, std::span<const TimeSpan> spans) {
        for (const TimeSpan span : spans) {
            const CalibrationFeatures cues = mark_cues(evidence, span);
            // Nobody has labelled single stridors or rubs, so only the recording's figure is known.
            const double probability = evidence.kind() <= FindingKind::wheeze
                                           ? probability_of(calibration.mark.log_odds(cues))
                                           : evidence.probability();
            if (cues[0] >= threshold)
                marks.push_back(
                    {evidence.kind(), span, probability_of(cues[0] - threshold), probability});
        }
    };
    mark_from(calibration.mark_threshold, extents_of_peaks(evidence, duration_s, 0));
    if (!marks.empty() || evidence.probability() < 0.5)
        return marks;

    // A sound that is too faint for a mark in any one breath can be found by coming in many. The
    // listener must be shown where, so the peaks that made the verdict are marked.
    constexpr double spread_of_breaths = 1;
    const std::vector<TimeSpan> peaks = extents_of_peaks(
        evidence, duration_s, static_cast<float>(std::max(1 - evidence.recording_cues()[0], 0.0)));
    double highest = -std::numeric_limits<double>::infinity();
    for (const TimeSpan span : peaks)
        highest = std::max(highest, mark_cues(evidence, span)[0]);
    mark_from(highest - spread_of_breaths, peaks);
    return marks;
}

} // namespace auscult

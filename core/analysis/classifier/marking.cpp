#include "core/analysis/classifier/marking.h"

#include "core/dsp/levels.h"

#include <utility>

namespace auscult {
namespace {

constexpr double shortest_lung_mark_s = 0.15;

/// The sounds around each peak of the logits, the highest first. A sound lasts until the logit has
/// fallen well under its peak. A lower peak on the flank of a higher one is part of that.
std::vector<TimeSpan> extents_of_peaks(const Evidence& evidence, double duration_s) {
    constexpr float lowest_peak = -2;
    constexpr float highest_edge = -0.5;
    constexpr float fall = 2;
    const std::vector<float> logits =
        moving_mean(evidence.logits(), evidence.kind() == FindingKind::wheeze ? 2 : 1);
    std::vector<std::int64_t> peaks;
    for (std::int64_t step = 0; step < std::ssize(logits); ++step)
        if (logits[step] >= lowest_peak && evidence.is_usable(step))
            peaks.push_back(step);
    std::ranges::stable_sort(peaks, std::greater(),
                             [&](std::int64_t step) { return logits[step]; });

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
        if (!is_on_flank)
            extents.push_back({static_cast<double>(first) * evidence.step_s(),
                               std::min(static_cast<double>(end) * evidence.step_s(), duration_s)});
    }
    return extents;
}

std::vector<Finding> find_lung_marks(const Evidence& evidence, double duration_s) {
    const Calibration& calibration = evidence.calibration();
    std::vector<Finding> marks;
    for (const TimeSpan span : extents_of_peaks(evidence, duration_s)) {
        const CalibrationFeatures cues = mark_cues(evidence, span);
        if (span.seconds() >= shortest_lung_mark_s && cues[0] >= calibration.mark_threshold)
            marks.push_back({evidence.kind(), span,
                             probability_of(cues[0] - calibration.mark_threshold),
                             probability_of(calibration.mark.log_odds(cues))});
    }
    return marks;
}

/// Cuts the recording at the start of each S1. A longer gap than any beat is cut into seconds.
std::vector<TimeSpan> beat_slots(std::span<const HeartPhase> phases, double duration_s) {
    constexpr double longest_beat_s = 2;
    std::vector<TimeSpan> slots;
    double start_s = 0;
    const auto cut_at = [&](double end_s) {
        for (; end_s - start_s > longest_beat_s; start_s += 1)
            slots.push_back({start_s, start_s + 1});
        if (end_s > start_s)
            slots.push_back({std::exchange(start_s, end_s), end_s});
    };
    for (const HeartPhase& phase : phases)
        if (phase.state == HeartState::s1)
            cut_at(phase.span.start_s);
    cut_at(duration_s);
    return slots;
}

std::vector<Finding> find_murmur_marks(const Evidence& evidence, double duration_s,
                                       std::span<const HeartPhase> phases) {
    if (!evidence.is_suspected())
        return {};
    const std::vector<TimeSpan> slots = beat_slots(phases, duration_s);
    // A beat may fall this far under the murmur's usual level, as it does with each breath.
    constexpr double fading = 1.5;
    const double least_level = std::min(evidence.recording_cues()[1], 2.0) - fading;
    const auto is_usable = [&](TimeSpan slot) {
        const auto middle = std::llround((slot.start_s + slot.end_s) / 2 / evidence.step_s());
        return evidence.is_usable(std::min<std::size_t>(middle, evidence.logits().size() - 1));
    };
    std::vector<Finding> marks;
    int missed = 2;
    for (const TimeSpan slot : slots) {
        if (!is_usable(slot)) {
            missed = 2;
        } else if (evidence.breath_cues(slot)[0] < least_level) {
            ++missed;
        } else {
            // One beat without it, as under a cough, does not end a murmur.
            if (std::exchange(missed, 0) > 1)
                marks.push_back({FindingKind::murmur, slot});
            marks.back().span.end_s = slot.end_s;
        }
    }
    // A murmur comes with beat after beat, so a brief stretch beside a longer one is noise.
    constexpr double shortest_murmur_s = 2;
    double longest_s = 0;
    for (const Finding& mark : marks)
        longest_s = std::max(longest_s, mark.span.seconds());
    std::erase_if(marks, [&](const Finding& mark) {
        return mark.span.seconds() < std::min(shortest_murmur_s, longest_s);
    });
    // The network says little of the first and the last beat, whose neighbours it cannot hear.
    constexpr double edge_s = 1.5;
    for (Finding& mark : marks) {
        if (mark.span.start_s < edge_s && is_usable(slots.front()))
            mark.span.start_s = 0;
        if (mark.span.end_s > duration_s - edge_s && is_usable(slots.back()))
            mark.span.end_s = duration_s;
        mark.probability = evidence.probability();
        mark.score = std::max(mark.probability, 0.5);
    }
    return marks;
}

} // namespace

CalibrationFeatures mark_cues(const Evidence& evidence, TimeSpan mark) {
    return {evidence.calibration().breath.log_odds(evidence.breath_cues(mark)),
            std::log(std::min(mark.seconds(), 2.0))};
}

std::vector<Finding> find_marks(const Evidence& evidence, double duration_s,
                                std::span<const HeartPhase> phases) {
    if (evidence.logits().empty())
        return {};
    return evidence.kind() == FindingKind::murmur ? find_murmur_marks(evidence, duration_s, phases)
                                                  : find_lung_marks(evidence, duration_s);
}

} // namespace auscult

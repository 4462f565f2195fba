#include "core/analysis/heart/heart_frames.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/framing.h"
#include "core/dsp/levels.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace auscult {
namespace {

/// How far the sound has just risen at each frame, in the band where it rose the most.
std::vector<float> onset_strengths_db(std::span<const float> sound, std::size_t frames) {
    constexpr std::size_t memory_frames = 4;
    std::vector<float> strengths(frames);
    for (const Band band : {Band{100, 300}, Band{250, 900}}) {
        const std::vector<float> levels = block_rms(
            Butterworth(band, 3, HeartImager::rate_hz).zero_phase(sound), HeartImager::hop_samples);
        for (std::size_t frame = memory_frames; frame < levels.size(); ++frame) {
            const float before =
                std::ranges::min(std::span(levels).subspan(frame - memory_frames, memory_frames));
            const double rise_db = amplitude_to_db(levels[frame]) - amplitude_to_db(before);
            strengths[frame] = std::max(strengths[frame], static_cast<float>(rise_db));
        }
    }
    return strengths;
}

/// The network takes the abrupt end of a long S1 for a click. A click is a new sound, so each dB
/// that its onset lacks costs one logit.
void require_onset(std::vector<float>& logits, std::span<const float> sound) {
    constexpr float least_onset_db = 9;
    std::ranges::transform(logits, onset_strengths_db(sound, logits.size()), logits.begin(),
                           [](float logit, float onset_db) {
                               return logit - std::max(least_onset_db - onset_db, 0.0F);
                           });
}

} // namespace

std::span<const float> HeartFrames::part_of(std::span<const float> track, TimeSpan span) {
    return part_in(span, step_s, track);
}

HeartFrames label_heart_frames(const Network& network, std::span<const float> sound,
                               Progress& progress) {
    constexpr std::size_t phase_count = 4;
    const std::int64_t frames = std::ssize(sound) / HeartImager::hop_samples + 1;
    const std::int64_t window = std::clamp<std::int64_t>(frames + frames % 2, 10, 600);
    HeartImager imager;
    const auto draw = [&](std::int64_t first) {
        return imager.draw(padded_slice(sound, first * HeartImager::hop_samples,
                                        window * HeartImager::hop_samples));
    };
    const LogitTracks tracks = run_in_windows(
        network, {phase_count + heart_kinds.size() + 2, frames, window}, draw, progress);
    HeartFrames labelled{{tracks.begin(), tracks.begin() + phase_count},
                         {tracks.begin() + phase_count, tracks.end() - 2},
                         tracks[tracks.size() - 2],
                         tracks.back()};
    softmax_across(labelled.phases);
    require_onset(labelled.kinds[output_index(FindingKind::click)], sound);
    return labelled;
}

} // namespace auscult

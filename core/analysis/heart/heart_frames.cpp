#include "core/analysis/heart/heart_frames.h"

#include "core/dsp/framing.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace auscult {

std::span<const float> HeartFrames::part_of(std::span<const float> track, TimeSpan span) {
    const auto frame_at = [&](double time_s) {
        return std::clamp<std::int64_t>(std::llround(std::ceil(time_s / step_s)), 0,
                                        std::ssize(track));
    };
    const std::int64_t first = frame_at(span.start_s);
    return track.subspan(first, std::max(first, frame_at(span.end_s)) - first);
}

HeartFrames label_heart_frames(const Network& network, std::span<const float> sound,
                               Progress& progress) {
    constexpr std::int64_t batch_windows = 16;
    constexpr std::int64_t phase_count = 4;
    constexpr std::int64_t outputs = phase_count + std::ssize(heart_kinds) + 2;
    const std::int64_t frames = std::ssize(sound) / HeartImager::hop_samples + 1;
    const std::int64_t window = std::clamp<std::int64_t>(frames + frames % 2, 10, 600);
    const auto starts = frame_starts(frames, window, window / 2);
    std::vector<CrossFade> fades(outputs, CrossFade(frames, window));
    HeartImager imager;
    for (std::int64_t first = 0; first < std::ssize(starts); first += batch_windows) {
        progress.report(static_cast<double>(first) / static_cast<double>(starts.size()));
        const std::int64_t count = std::min(batch_windows, std::ssize(starts) - first);
        Array images = Array::zeros({count, window, HeartImager::bands, HeartImager::planes});
        for (std::int64_t i = 0; i < count; ++i) {
            const auto part = padded_slice(sound, starts[first + i] * HeartImager::hop_samples,
                                           window * HeartImager::hop_samples);
            std::ranges::copy(imager.draw(part).values, images.item(i).begin());
        }
        const Array logits = network.run(images);
        if (logits.item_size() != outputs * window)
            throw Error(Text::tr("the weights are those of another kind of network"));
        for (std::int64_t i = 0; i < count; ++i)
            for (std::int64_t output = 0; output < outputs; ++output)
                fades[output].add(logits.item(i).subspan(output * window, window),
                                  starts[first + i]);
    }

    HeartFrames labelled{{}, {}, fades[outputs - 2].result(), fades[outputs - 1].result()};
    for (std::int64_t output = 0; output < outputs - 2; ++output)
        (output < phase_count ? labelled.phases : labelled.kinds).push_back(fades[output].result());
    softmax_across(labelled.phases);
    return labelled;
}

} // namespace auscult

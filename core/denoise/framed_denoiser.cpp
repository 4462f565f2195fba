#include "core/denoise/framed_denoiser.h"

#include "core/dsp/framing.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"

#include <algorithm>

namespace auscult {

Signal FramedDenoiser::denoise(const Signal& noisy, Organ organ, Progress& progress) const {
    return remake_at(framing_.rate_hz, noisy, [&](const Signal& input) {
        return denoise_at_own_rate(input, organ, progress);
    });
}

std::vector<float> FramedDenoiser::denoise_at_own_rate(const Signal& input, Organ organ,
                                                       Progress& progress) const {
    constexpr std::int64_t batch_frames = 32;
    const std::int64_t frame_samples =
        framing_.takes_shorter_frames
            ? std::clamp<std::int64_t>(input.size(), 1, framing_.frame_samples)
            : framing_.frame_samples;
    const auto starts = frame_starts(input.size(), frame_samples, framing_.hop_samples);
    CrossFade output(input.size(), frame_samples);

    for (std::int64_t first = 0; first < std::ssize(starts); first += batch_frames) {
        progress.report(static_cast<double>(first) / static_cast<double>(starts.size()));
        const auto count = std::min<std::int64_t>(batch_frames, std::ssize(starts) - first);
        Array frames = Array::zeros({count, frame_samples});
        std::vector<double> gains;
        for (std::int64_t i = 0; i < count; ++i) {
            const auto frame = padded_slice(input.samples, starts[first + i], frame_samples);
            // Every other frame goes in upside down: a network's errors differ, and partly cancel.
            gains.push_back((i % 2 == 0 ? 1 : -1) * peak(frame));
            if (std::abs(gains.back()) > 1e-30)
                add_scaled(frames.item(i), frame, 1 / gains.back());
        }
        denoise_frames(frames, organ);
        for (std::int64_t i = 0; i < count; ++i) {
            scale(frames.item(i), gains[i]);
            output.add(frames.item(i), starts[first + i]);
        }
    }

    return std::move(output).result();
}

} // namespace auscult

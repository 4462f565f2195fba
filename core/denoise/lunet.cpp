#include "core/denoise/lunet.h"

#include "core/dsp/framing.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"

#include <algorithm>

namespace auscult {
namespace {

/// Each sample is the mean of four frames. The hop is no multiple of the network's stride of 32,
/// so that each of them sees it in another phase.
constexpr std::int64_t hop_samples = 203;
constexpr std::int64_t batch_frames = 16;

/// Every other frame goes in upside down: the network's errors differ, and partly cancel.
double polarity_of(std::int64_t frame_index) {
    return frame_index % 2 == 0 ? 1 : -1;
}

} // namespace

LuNetDenoiser::FrameGains LuNetDenoiser::gains_for(std::span<const float> noisy_frame) {
    // The output passes through tanh, so even a lone spike has to fit under 1.
    const double level = std::max({rms(noisy_frame), peak(noisy_frame) / 8.0, 1e-30});
    return {0.5 / level, 0.1 / level};
}

Signal LuNetDenoiser::denoise(const Signal& noisy, Organ /*organ*/, Progress& progress) const {
    const Signal input = resample_centred(noisy, rate_hz);
    const auto starts = frame_starts(input.size(), frame_samples, hop_samples);
    CrossFade output(input.size(), frame_samples);

    for (std::int64_t first = 0; first < std::ssize(starts); first += batch_frames) {
        progress.report(static_cast<double>(first) / static_cast<double>(starts.size()));
        const auto count = std::min<std::int64_t>(batch_frames, std::ssize(starts) - first);
        Array frames = Array::zeros({count, frame_samples});
        std::vector<double> output_gains;
        for (std::int64_t i = 0; i < count; ++i) {
            const auto frame = padded_slice(input.samples, starts[first + i], frame_samples);
            const FrameGains gains = gains_for(frame);
            add_scaled(frames.item(i), frame, polarity_of(first + i) * gains.input);
            output_gains.push_back(peak(frame) > 0 ? polarity_of(first + i) / gains.output : 0);
        }
        Array answers = network_->run(frames);
        for (std::int64_t i = 0; i < count; ++i) {
            scale(answers.item(i), output_gains[i]);
            output.add(answers.item(i), starts[first + i]);
        }
    }

    Signal result = resample({output.result(), rate_hz}, noisy.rate_hz);
    result.samples.resize(noisy.samples.size());
    return result;
}

} // namespace auscult

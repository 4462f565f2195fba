#include "core/denoise/waveform_denoiser.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

WaveformDenoiser::FrameGains WaveformDenoiser::gains_for(std::span<const float> noisy_frame) {
    // The output passes through tanh, so even a lone spike has to fit under 1.
    const double level = std::max({rms(noisy_frame), peak(noisy_frame) / 8.0, 1e-30});
    return {0.5 / level, 0.1 / level};
}

void WaveformDenoiser::denoise_frames(Array& frames, Organ /*organ*/) const {
    std::vector<FrameGains> gains;
    for (std::int64_t i = 0; i < frames.shape[0]; ++i)
        scale(frames.item(i), gains.emplace_back(gains_for(frames.item(i))).input);
    frames = network_->run(frames);
    for (std::int64_t i = 0; i < frames.shape[0]; ++i)
        scale(frames.item(i), 1 / gains[i].output);
}

} // namespace auscult

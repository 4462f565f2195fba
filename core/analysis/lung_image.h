#pragma once

#include "core/dsp/mel.h"
#include "core/dsp/stft.h"

namespace auscult {

/// Turns about 4 s of lung sound into the image that the classifier sees: log-mel at two window
/// lengths, since a wheeze lasts 250 ms and a crackle 10 ms. Each band's median is taken out, for
/// it carries the gain and the stethoscope's identity. One thread may use an object at a time.
class LungImager {
public:
    static constexpr int rate_hz = 4000;
    static constexpr int channels = 2;
    static constexpr int bands = 64;
    static constexpr int frames = 256;
    static constexpr int hop_samples = 64;
    static constexpr std::int64_t window_samples = frames * hop_samples;

    /// The classifier answers for steps of four frames.
    static constexpr int steps = frames / 4;
    static constexpr std::int64_t step_samples = window_samples / steps;
    static constexpr double step_s = static_cast<double>(step_samples) / rate_hz;

    LungImager();

    /// `window` holds window_samples at rate_hz; `image` is [channels, bands, frames].
    void draw(std::span<const float> window, std::span<float> image);

private:
    Stft long_stft_;
    Stft short_stft_;
    MelBank long_bank_;
    MelBank short_bank_;
};

} // namespace auscult

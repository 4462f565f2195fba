#pragma once

#include "core/domain/organ.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/mel.h"
#include "core/dsp/stft.h"
#include "core/neural/array.h"

namespace auscult {

/// Turns powers, [bands, frames], into bels above each band's median, which is first averaged with
/// `smoothing_bands` neighbours on either side.
void subtract_band_medians(std::span<float> powers, int band_count, int smoothing_bands);

/// Turns about 4 s of sound into the image that the classifiers see: log-mel at two window
/// lengths, since a wheeze lasts 250 ms and a crackle 10 ms. Each band's median is taken out, for
/// it carries the gain and the stethoscope's identity. One thread may use an object at a time.
class SoundImager {
public:
    static constexpr int rate_hz = 4000;
    static constexpr int channels = 2;
    static constexpr int bands = 64;
    static constexpr int frames = 256;
    static constexpr int hop_samples = 64;
    static constexpr std::int64_t window_samples = frames * hop_samples;
    static constexpr double window_s = static_cast<double>(window_samples) / rate_hz;

    /// The classifier answers for steps of four frames.
    static constexpr int steps = frames / 4;
    static constexpr std::int64_t step_samples = window_samples / steps;
    static constexpr double step_s = static_cast<double>(step_samples) / rate_hz;

    /// The bands span 100 to 1900 Hz for lungs, and 25 to 1000 Hz for the heart.
    explicit SoundImager(Organ organ);

    [[nodiscard]] static Array blank_images(std::int64_t count) {
        return Array::zeros({count, channels, bands, frames});
    }

    /// `window` holds window_samples at rate_hz; `image` is [channels, bands, frames].
    void draw(std::span<const float> window, std::span<float> image);

private:
    Butterworth high_pass_;
    Stft long_stft_;
    Stft short_stft_;
    MelBank long_bank_;
    MelBank short_bank_;
};

} // namespace auscult

#pragma once

#include "core/dsp/mel.h"
#include "core/dsp/stft.h"
#include "core/neural/array.h"

namespace auscult {

/// Draws what the heart network sees. Frame k is centred at k × step_s. One thread may use an
/// object at a time.
class HeartImager {
public:
    static constexpr int rate_hz = 2000;
    static constexpr int hop_samples = 20;
    static constexpr double step_s = static_cast<double>(hop_samples) / rate_hz;
    static constexpr int bands = 32;
    static constexpr int planes = 3;

    /// [frames, bands, planes], whatever the sound's level. Two planes show each band against its
    /// own quiet moments, through a long and a short window. The third shows the bands against the
    /// loudest, and so what the stethoscope passes.
    [[nodiscard]] Array draw(std::span<const float> sound);

    /// [frames, bands] of power through the long window.
    [[nodiscard]] Array band_powers(std::span<const float> sound) { return powers(long_, sound); }

private:
    static constexpr int fft_size = 128;

    [[nodiscard]] Array powers(Stft& stft, std::span<const float> sound) const;

    Stft long_{100, fft_size};
    Stft short_{36, fft_size};
    MelBank bank_{{20, 950}, bands, fft_size, rate_hz, 150};
};

} // namespace auscult

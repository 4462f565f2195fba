#pragma once

#include "core/dsp/mel.h"
#include "core/dsp/stft.h"
#include "core/neural/array.h"

namespace auscult {

/// Draws what the lung network sees. One thread may use an object at a time.
class LungImager {
public:
    static constexpr int rate_hz = 4000;
    static constexpr int hop_samples = 64;
    /// The network answers once for four frames. Step k spans step_s from k × step_s.
    static constexpr int step_samples = 4 * hop_samples;
    static constexpr double step_s = static_cast<double>(step_samples) / rate_hz;
    static constexpr int bands = 48;
    static constexpr int planes = 4;

    /// [frames, bands, planes], whatever the sound's level and the stethoscope's colour. Two planes
    /// show each band against its own quiet moments: through 64 ms for tones, and through the
    /// loudest 6 ms for crackles. The third shows how far those 6 ms stand over their neighbours.
    /// The fourth shows how impulsive 80 ms are, since crackles may be too dense to stand out.
    [[nodiscard]] Array draw(std::span<const float> sound);

private:
    static constexpr Band band{85, 1900};
    static constexpr double corner_hz = 450;

    Stft long_{256, 256};
    Stft short_{24, 64};
    MelBank long_bank_{band, bands, 256, rate_hz, corner_hz};
    MelBank short_bank_{band, bands, 64, rate_hz, corner_hz};
};

} // namespace auscult

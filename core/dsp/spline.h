#pragma once

#include "core/dsp/fft.h"

#include <numbers>

namespace auscult {

/// Upsamples a periodic signal whose band is narrow, with a quintic B-spline that is shifted to the
/// band's centre, given in cycles a value. The band must first be
/// divided by spline_gain().
[[nodiscard]] std::vector<Complex> upsample_by_spline(std::span<const Complex> values,
                                                      std::int64_t factor, double centre);

/// The spline's gain, sinc⁶, up to a quarter of a cycle a value from the centre.
[[nodiscard]] inline float spline_gain(float offset) {
    const float x = std::numbers::pi_v<float> * offset;
    const float s = x * x;
    const float sinc = 1 - s * (1.0F / 6 - s * (1.0F / 120 - s * (1.0F / 5040)));
    const float cube = sinc * sinc * sinc;
    return cube * cube;
}

} // namespace auscult

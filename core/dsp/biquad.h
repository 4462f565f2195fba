#pragma once

#include <cmath>
#include <numbers>

namespace auscult {

/// A second-order section that filters a sample at a time.
struct Biquad {
    double b0 = 1;
    double b1 = 0;
    double b2 = 0;
    double a1 = 0;
    double a2 = 0;
    double first_state = 0;
    double second_state = 0;

    /// `width_hz` lies between the two points that are 3 dB down.
    [[nodiscard]] static Biquad notch(double hz, double width_hz, int rate_hz) {
        const double gain = 1 / (1 + std::tan(std::numbers::pi * width_hz / rate_hz));
        const double middle = -2 * gain * std::cos(2 * std::numbers::pi * hz / rate_hz);
        return {gain, middle, gain, middle, 2 * gain - 1};
    }

    double next(double in) {
        const double out = b0 * in + first_state;
        // The tiny constant keeps a decay into silence clear of denormals, which are slow.
        first_state = b1 * in - a1 * out + second_state + 1e-200;
        second_state = b2 * in - a2 * out;
        return out;
    }
};

} // namespace auscult

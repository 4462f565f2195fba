#pragma once

#include "core/denoise/frame_transform.h"

namespace auscult {

/// Follows the harmonics of 50 and 60 Hz from frame to frame, trusting quiet frames most, so that
/// it learns the hum between heart beats. It always answers: the network judges whether that is
/// hum.
class HumTracker {
public:
    /// A negative hop is for frames that come last first.
    explicit HumTracker(double hop_s);

    /// The hum in this frame, as predicted from the earlier ones.
    [[nodiscard]] FrameSpectrum next(const FrameSpectrum& spectrum);

private:
    static constexpr std::size_t reach_bins = 6;

    struct Harmonic {
        std::size_t first_bin = 0;
        std::array<float, reach_bins> shape{}; ///< The window's spectrum, with a norm of 1.
        std::complex<double> amplitude;
        double trust = 0;
    };
    struct Mains {
        double nominal_hz = 0;
        double offset_hz = 0;
        double power = 0;
        std::array<Harmonic, 12> harmonics{};
    };

    [[nodiscard]] FrameSpectrum predict(Mains& mains) const;
    void correct(Mains& mains, const FrameSpectrum& spectrum, const FrameSpectrum& predicted) const;

    double hop_s_;
    std::array<Mains, 2> grids_{{{50}, {60}}};
};

} // namespace auscult

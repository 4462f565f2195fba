#pragma once

#include "core/domain/organ.h"
#include "core/dsp/signal.h"
#include "core/support/random.h"

namespace auscult {

/// A simulated device: what it passes, where it rings, and how much it hisses.
struct Stethoscope {
    struct Resonance {
        double hz = 0;
        double width_hz = 0;
        double gain = 1; ///< At its middle. Under 1 it is a dip.
    };

    Band band;
    int order = 4; ///< Of each edge.
    std::vector<Resonance> resonances{};
    double hiss_snr_db = 60;
    Band hiss_band{};

    /// A bell, a diaphragm or a phone, that still lets the organ be heard.
    [[nodiscard]] static Stethoscope draw(Organ organ, Random& random);

    void filter(std::span<float> sound, int rate_hz) const;
    /// Filters, and adds the hiss.
    void record(std::span<float> sound, int rate_hz, Random& random) const;
};

/// What a device's own processing does to the level. With an `exponent` over 0 it is a noise gate,
/// which turns quiet moments down, and under 0 a compressor.
void ride_gain(std::span<float> sound, double exponent, double response_s, int rate_hz);

} // namespace auscult

#pragma once

#include "core/dsp/signal.h"
#include "core/neural/array.h"

namespace auscult {

/// What the network that follows the breathing sees. Frame k spans step_s from k × step_s.
struct CycleImage {
    static constexpr int bands = 24;
    static constexpr double step_s = 0.064;

    /// [bands, frames]: the power in mel bands from 100 to 1900 Hz, with a mean of 1.
    [[nodiscard]] static Array powers_of(const Signal& signal);

    /// [2, bands, frames]: each band in bels above its median, and again in units of its own
    /// spread, which brings out a faint breath.
    [[nodiscard]] static Array of_powers(const Array& powers);
};

} // namespace auscult

#pragma once

#include "core/dsp/biquad.h"

#include <array>

namespace auscult {

/// Moves every frequency up by the same number of hertz, a sample at a time.
class FrequencyShifter {
public:
    FrequencyShifter(double shift_hz, int rate_hz);

    double next(double sample);

private:
    using AllPass = std::array<Biquad, 4>;

    // Their outputs are a quarter of a turn apart, from 0.05% of the rate up.
    AllPass leading_;
    AllPass lagging_;
    double lagged_ = 0;
    double turns_ = 0;
    double turns_per_sample_;
};

} // namespace auscult

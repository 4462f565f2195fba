#pragma once

#include "core/dsp/signal.h"

namespace auscult {

/// The power gain of the K-weighting of ITU-R BS.1770.
[[nodiscard]] double k_weighting(double hz);

/// The loudness of every mix of two aligned sounds. Power is a quadratic form in the two gains, so
/// one pass over the sounds answers for all mixes.
class PairLoudness {
public:
    PairLoudness() = default;
    PairLoudness(const Signal& first, const Signal& second);

    /// The K-weighted RMS, ungated, of the mix.
    [[nodiscard]] double of_mix(double first_gain, double second_gain) const;

private:
    double first_power_ = 0;
    double cross_power_ = 0;
    double second_power_ = 0;
};

} // namespace auscult

#pragma once

#include "core/dsp/cwt.h"

#include <numbers>

namespace auscult {

inline constexpr double stockwell_mu = 2 * std::numbers::pi;

/// The S-transform (Stockwell, Mansinha and Lowe 1996), at evenly spaced frequencies. Its window,
/// a Gaussian one period wide, is a Morlet wavelet's with μ = 2π, so the magnitudes are this CWT's.
/// The phases differ only in counting from each coefficient's own time, not from time 0.
[[nodiscard]] inline Cwt stockwell_transform(Band band, int row_count, int rate_hz,
                                             std::int64_t size) {
    return {evenly_spaced_hz(band, row_count), stockwell_mu, rate_hz, size};
}

} // namespace auscult

#pragma once

#include "core/dsp/signal.h"

namespace auscult {

// What the WATV-Wiener paper compares itself with, each for a block of a BlockDenoiser. They
// measure the noise in the finest wavelet scale.

/// Wavelet shrinkage at the universal threshold, σ √(2 ln N).
[[nodiscard]] std::vector<float> shrink_softly(const Signal& block);
[[nodiscard]] std::vector<float> shrink_hard(const Signal& block);

[[nodiscard]] std::vector<float> flatten_variation(const Signal& block);

/// Savitzky–Golay smoothing, over the width that Stein's estimate of the error favours.
[[nodiscard]] std::vector<float> savitzky_golay(const Signal& block);

inline constexpr Band serial_band{100, 1000};

/// A band-pass, wavelet shrinkage, and an adaptive filter whose reference is the heart below it.
[[nodiscard]] std::vector<float> filter_in_series(const Signal& block);

} // namespace auscult

#pragma once

#include <span>
#include <vector>

namespace auscult {

/// The details from the finest scale to the coarsest, and then the approximation.
using WaveletScales = std::vector<std::vector<float>>;

// Both transforms are periodic, and keep the sound's energy.

/// The discrete wavelet transform with the symlet of 8 vanishing moments. The length must be a
/// multiple of 2 to the power `depth`.
[[nodiscard]] WaveletScales symlet_transform(std::span<const float> samples, int depth);
[[nodiscard]] std::vector<float> inverse_symlet_transform(const WaveletScales& scales);

/// The undecimated transform W with Daubechies' wavelet db2, scaled so that WᵀW = I.
[[nodiscard]] WaveletScales undecimated_transform(std::span<const float> samples, int depth);
[[nodiscard]] std::vector<float> inverse_undecimated_transform(const WaveletScales& scales);

/// The share of the power at this frequency that each scale of undecimated_transform() takes.
[[nodiscard]] std::vector<double> undecimated_shares(double cycles_per_sample, int depth);

/// The standard deviation of Gaussian noise, from the median magnitude, which a sparse sound hardly
/// moves (Donoho and Johnstone 1994).
[[nodiscard]] double robust_deviation(std::vector<float> coefficients);

} // namespace auscult

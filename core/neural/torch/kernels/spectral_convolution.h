#pragma once

#include <torch/types.h>

namespace auscult {

/// The spectrum of a kernel of [taps, in, out] floats on the CPU, with at most 32 taps.
[[nodiscard]] torch::Tensor kernel_spectrum(const torch::Tensor& kernel);

/// Step t of the result is the sum over k of input[t + ahead - k] × kernel[k], plus the bias, for
/// [batch, time, channels] in and out. Both counts of channels are multiples of 32.
///
/// It multiplies short spectra (overlap-save), which for 31 taps is an eighth of the arithmetic.
/// Gradients reach `kernel`, of which `spectrum` must be the kernel_spectrum().
[[nodiscard]] torch::Tensor convolve_by_spectra(const torch::Tensor& input,
                                                const torch::Tensor& kernel,
                                                const torch::Tensor& spectrum,
                                                const torch::Tensor& bias, std::int64_t ahead);

} // namespace auscult

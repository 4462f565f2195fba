#pragma once

#include <torch/types.h>

namespace auscult {

/// As torch::linear(), and faster on the CPU for many rows of up to a few hundred inputs. Where
/// gradients are wanted, it is torch::linear().
[[nodiscard]] torch::Tensor thin_linear(const torch::Tensor& input, const torch::Tensor& weight,
                                        const torch::Tensor& bias);

} // namespace auscult

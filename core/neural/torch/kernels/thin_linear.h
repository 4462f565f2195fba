#pragma once

#include <torch/nn.h>

namespace auscult {

/// As torch::linear(), and faster on the CPU for many rows of up to a few hundred inputs. Where
/// gradients are wanted, it is torch::linear().
[[nodiscard]] torch::Tensor thin_linear(const torch::Tensor& input, const torch::Tensor& weight,
                                        const torch::Tensor& bias);

[[nodiscard]] inline torch::Tensor thin_linear(const torch::nn::Linear& layer,
                                               const torch::Tensor& input) {
    return thin_linear(input, layer->weight, layer->bias);
}

/// A 3 × 3 convolution with a padding of 1 and no bias, its batch norm and a ReLU, on
/// [batch, height, width, channels]. With no gradients to keep, they are one pass.
[[nodiscard]] torch::Tensor rectified_convolution(const torch::Tensor& input,
                                                  const torch::nn::Conv2dImpl& convolution,
                                                  torch::nn::BatchNorm2dImpl& norm);

} // namespace auscult

#pragma once

#include <torch/nn/modules/rnn.h>

namespace auscult {

/// What `lstm` answers for [batch, time, channels], with gradients, through lstm_kernel.h.
/// It must be one bidirectional layer, batch first, on the CPU.
[[nodiscard]] torch::Tensor run_bidirectional(const torch::nn::LSTM& lstm,
                                              const torch::Tensor& input);

} // namespace auscult

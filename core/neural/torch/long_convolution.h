#pragma once

#include <torch/nn/modules/conv.h>

namespace auscult {

/// What `layer` answers with half a kernel of zero padding, for [batch, time, channels] in and out.
/// The kernel is odd, and the stride divides the time.
///
/// For long kernels oneDNN is fast only forwards, channels-last, at stride 1 and with no padding of
/// its own, so the layer and both its gradients are put in that form.
[[nodiscard]] torch::Tensor convolve_same(const torch::nn::Conv1d& layer,
                                          const torch::Tensor& input);

} // namespace auscult

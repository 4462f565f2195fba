#pragma once

#include <torch/types.h>

namespace auscult {

/// The recurrence of a minimal GRU: each state moves from the last towards `values` by the share in
/// `gates`. Both are [time, batch, units], as is the result; `start` is [batch, units], and gets no
/// gradient. The gates do not depend on the state, so all the matrix products stay outside the
/// loop.
[[nodiscard]] torch::Tensor gated_scan(const torch::Tensor& gates, const torch::Tensor& values,
                                       const torch::Tensor& start, bool backwards);

} // namespace auscult

#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

// Both compare an output with the batch's "target", each [batch, 2, frames, bins]. The batch's
// "reference" is each example's mean square.

[[nodiscard]] torch::Tensor spectrum_snr_loss(const torch::Tensor& output,
                                              const NamedTensors& batch);

/// An SNR hardly notices the quiet parts of a recording, where noise is heard and soft murmurs lie.
/// So this adds the relative error of each part: a band in a region of time.
///
/// - "regions", [batch, regions, frames]: 1 for a frame's region. A frame in none does not count.
/// - "caution", [batch, frames]: the extra weight on lost sound.
/// - "part_references" and "part_weights", [batch, regions, bands]; "whole_weight", [batch].
[[nodiscard]] torch::Tensor bedside_loss(const torch::Tensor& output, const NamedTensors& batch);

} // namespace auscult

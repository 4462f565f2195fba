#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

/// Uformer has one attention block; the paper's Noformer has none, and its Uformer+ two. It maps
/// [batch, samples] to the same shape; the length is a multiple of 64. It learns by
/// waveform_loss().
[[nodiscard]] std::shared_ptr<Model> make_uformer(int attention_blocks);

} // namespace auscult

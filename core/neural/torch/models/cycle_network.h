#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

/// From [batch, 2, 24 bands, frames] to the logits of the eight parts of a breath in each frame.
[[nodiscard]] std::shared_ptr<Model> make_cycle_network();

} // namespace auscult

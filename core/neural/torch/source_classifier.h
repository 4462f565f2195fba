#pragma once

#include "core/neural/torch/model.h"

namespace auscult {

/// Tells which of five sources a sound has. It maps the ADD classifier's images to logits,
/// [batch, 5, frames / 4], whose mean over time is the answer. It learns from "labels", [batch, 5].
[[nodiscard]] std::shared_ptr<Model> make_source_classifier();

} // namespace auscult

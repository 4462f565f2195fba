#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

/// Follows a cycle of `phases`. It maps rhythm images, [batch, 48, frames], to logits, [batch,
/// phases + 1, frames]: one for each phase, then one for good quality. It learns from "phases",
/// [batch, phases, frames], all zero where they are not known, and from "quality", [batch].
[[nodiscard]] std::shared_ptr<Model> make_rhythm_network(std::int64_t phases);

} // namespace auscult

#pragma once

#include "core/neural/torch/model.h"

namespace auscult {

/// The ADD classifier on a compact backbone. It maps log-mel images, [batch, 2, 64, frames], to
/// logits of crackle and wheeze, [batch, 2, frames / 4].
///
/// It learns from labelled breaths: "spans" [batch, breaths, frames / 4] is 1 inside each, and
/// "labels" [batch, breaths, 2] says what each holds. A breath with an empty span is ignored.
[[nodiscard]] std::shared_ptr<Model> make_add_classifier();

} // namespace auscult

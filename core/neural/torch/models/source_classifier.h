#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

// Both tell which of five sources a sound has, as logits, [batch, 5, frames / 4]. They learn from
// "labels" of that shape, which are all zero for a step whose source is not known.

/// Sees source_image(): the whole band, for long enough to hear a rhythm.
[[nodiscard]] std::shared_ptr<Model> make_source_classifier();

/// Sees the ADD classifier's image of lungs, and so nothing under 120 Hz. It is kept for the
/// weights that users have trained.
[[nodiscard]] std::shared_ptr<Model> make_compact_source_classifier();

} // namespace auscult

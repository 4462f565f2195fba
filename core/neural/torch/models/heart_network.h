#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

/// Labels every frame of a heart. It maps images, [batch, frames, 32, 3] with an even number of
/// frames, to logits, [batch, 13, frames]: 4 phases, 7 kinds of sound, good quality, and that the
/// sound is a heart.
///
/// It learns from "phases", [batch, 4, frames], all zero where they are not known; from "kinds",
/// [batch, 7, frames]; and from "wholes", [batch, 9], which says whether each output after the
/// phases holds for the example as a whole. "kind_weights" and "whole_weights" weigh those two.
[[nodiscard]] std::shared_ptr<Model> make_heart_network();

} // namespace auscult

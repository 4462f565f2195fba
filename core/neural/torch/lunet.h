#pragma once

#include "core/neural/torch/model.h"

namespace auscult {

/// LU-Net (Ali et al. 2023). It maps [batch, samples] to the same shape; the length is a multiple
/// of 32. It learns from "target", the clean frames.
[[nodiscard]] std::shared_ptr<Model> make_lunet();

} // namespace auscult

#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

/// Weights files hold these names, so the layers behind a name never change.
[[nodiscard]] std::shared_ptr<Model> make_model(const std::string& architecture);

} // namespace auscult

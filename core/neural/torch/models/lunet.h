#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

/// What joins the encoder to the decoder. The paper's baselines are U-Net, with plain skips, and
/// FCN, with none.
enum class Skips { lstm, plain, none };

/// LU-Net (Ali et al. 2023). It maps [batch, samples] to the same shape; the length is a multiple
/// of 32. It learns by waveform_loss().
[[nodiscard]] std::shared_ptr<Model> make_lunet(Skips skips = Skips::lstm);

} // namespace auscult

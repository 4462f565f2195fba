#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

/// Spleeter's U-Net, which turns images of [batch, rows, columns] into masks from 0 to 1. Both
/// sides are multiples of 64. `width` is the first layer's channels: 16 as published.
///
/// It learns from each pixel's "energy" and its "agreement" with the clean sound, both as shares
/// of the clean sound's energy. A mask m then leaves an error of 1 + Σ (m² energy − 2 m agreement).
[[nodiscard]] std::shared_ptr<Model> make_mask_unet(std::int64_t width);

} // namespace auscult

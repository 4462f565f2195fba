#pragma once

#include <span>
#include <vector>

namespace auscult {

/// The x that minimises ½ Σ (y − x)² + `weight` Σ |x[i + 1] − x[i]|, exactly and in linear time, by
/// Johnson's dynamic programme (2013).
[[nodiscard]] std::vector<float> denoise_total_variation(std::span<const float> y, double weight);

} // namespace auscult

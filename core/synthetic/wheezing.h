#pragma once

#include "core/support/random.h"

#include <vector>

namespace auscult {

/// Synthetic wheezes that come back with each breath, as in asthma: several notes that glide, each
/// with overtones. They are as rich as a voice, but hold their tune from breath to breath. The RMS
/// is arbitrary.
[[nodiscard]] std::vector<float> recurring_wheezes(std::int64_t count, int rate_hz, Random& random);

} // namespace auscult

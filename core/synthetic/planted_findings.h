#pragma once

#include "core/dsp/signal.h"
#include "core/support/random.h"

namespace auscult {

// These add a synthetic finding to a real sound, loud enough to stand out from it. A classifier
// then meets findings on every stethoscope, not only on those that ill patients met.
// Each returns the part of the breath that holds the finding.

std::span<float> plant_crackles(std::span<float> breath, int rate_hz, Random& random);
std::span<float> plant_wheeze(std::span<float> breath, int rate_hz, Random& random,
                              Band pitch = {120, 750});

} // namespace auscult

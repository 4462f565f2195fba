#pragma once

#include "core/dsp/signal.h"
#include "core/support/random.h"

namespace auscult {

// These add a synthetic finding to a real sound, loud enough to stand out from it. A classifier
// then meets findings on every stethoscope, not only on those that ill patients met.

void plant_crackles(std::span<float> breath, int rate_hz, Random& random);
void plant_wheeze(std::span<float> breath, int rate_hz, Random& random, Band pitch = {120, 750});

/// The same murmur in each phase, such as each systole. Phases may reach past the sound's ends.
void plant_murmur(std::span<float> heart, std::span<const TimeSpan> phases, int rate_hz,
                  Random& random);

} // namespace auscult

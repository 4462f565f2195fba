#pragma once

#include "core/dsp/signal.h"
#include "core/support/random.h"

namespace auscult {

// Synthetic noises of the instrument and the hand that holds it, at no set level.

/// 50 or 60 Hz with its harmonics, a little off its frequency and wandering.
[[nodiscard]] std::vector<float> mains_hum(std::int64_t count, int rate_hz, Random& random);

/// Strokes of a chestpiece over skin or cloth.
[[nodiscard]] std::vector<float> rubbing(std::int64_t count, int rate_hz, Random& random);

/// A few taps on the chestpiece or the tube, at no rhythm.
[[nodiscard]] std::vector<float> knocks(std::int64_t count, int rate_hz, Random& random);

/// Sharp ticks, as of a loose contact or a hair under the diaphragm, at no rhythm.
[[nodiscard]] std::vector<float> clicks(std::int64_t count, int rate_hz, Random& random);

/// A fan's or a pump's whine at this pitch, sometimes with an overtone.
[[nodiscard]] std::vector<float> steady_tone(double pitch_hz, std::int64_t count, int rate_hz,
                                             Random& random);

} // namespace auscult

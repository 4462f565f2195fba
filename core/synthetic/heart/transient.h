#pragma once

#include "core/dsp/signal.h"
#include "core/support/random.h"

namespace auscult {

/// A brief sound of the heart: a valve that shuts or snaps open, or a wall that is jolted.
struct Transient {
    double pitch_hz = 60;
    double length_s = 0.06; ///< Until it has fallen by 26 dB.
    double attack = 0.25;   ///< The share of the length that it takes to swell.
    double roughness = 0;   ///< From 0 for a tone to 1 for noise around the pitch.
    double glide = 0.8;     ///< The last pitch over the first.

    /// One with this pitch and length, which lasts at least a cycle and a half.
    [[nodiscard]] static Transient draw(double pitch_hz, double length_s, Random& random);

    /// Its peak is 1.
    [[nodiscard]] std::vector<float> render(int rate_hz, Random& random) const;
};

/// Adds `gain` times `part` to the sound, from `start_s` on. What falls outside is dropped.
void add_at(Signal& sound, std::span<const float> part, double start_s, double gain);

} // namespace auscult

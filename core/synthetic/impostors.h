#pragma once

#include "core/dsp/signal.h"
#include "core/support/random.h"

namespace auscult {

// Synthetic sounds that come from no chest, yet have a beat or a swell that could pass for one.
// Each call draws another of its kind, at no set level.

/// Ticks or beeps at an even pace, sometimes with an accent, as of a clock or a monitor too.
[[nodiscard]] std::vector<float> metronome(std::int64_t count, int rate_hz, Random& random);

/// A tune with chords, and often a bass and drums.
[[nodiscard]] std::vector<float> music(std::int64_t count, int rate_hz, Random& random);

/// A test tone, a sweep or a siren.
[[nodiscard]] std::vector<float> test_tones(std::int64_t count, int rate_hz, Random& random);

/// A pump, a bird or a chirping alarm: a hiss that swells evenly, higher or faster than a breath.
[[nodiscard]] std::vector<float> pulsing_hiss(std::int64_t count, int rate_hz, Random& random);

/// An electrocardiogram, as when a file's other channel is taken for the sound.
[[nodiscard]] std::vector<float> electrocardiogram(std::int64_t count, int rate_hz, Random& random);

/// A device that is picked up, moved and put down: strokes, thumps and ticks at no rhythm.
[[nodiscard]] std::vector<float> handling_noise(std::int64_t count, int rate_hz, Random& random);

} // namespace auscult

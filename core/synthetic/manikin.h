#pragma once

#include "core/dsp/signal.h"
#include "core/support/random.h"
#include "core/synthetic/stethoscope.h"

namespace auscult {

// Chests as a teaching manikin plays them: cleaner and more even than any patient's. Each call
// draws another, at no set level. Without them, a network learns that what is computed is noise.

/// S1 and S2 at any rate, with a systolic or a diastolic murmur if asked.
[[nodiscard]] std::vector<float> manikin_heart(bool has_murmur, std::int64_t count, int rate_hz,
                                               Random& random);

struct ManikinBreathing {
    std::vector<float> sound;
    /// Each from the start of an inspiration to the next. The outer ones reach beyond the sound.
    std::vector<TimeSpan> cycles{};
};

/// Normal breaths, in and out.
[[nodiscard]] ManikinBreathing manikin_breathing(std::int64_t count, int rate_hz, Random& random);

/// A manikin's loudspeaker colours the chest's sound but not the background, so its resonances
/// could pass for tones.
[[nodiscard]] Stethoscope draw_loudspeaker(Random& random);

/// Adds the buzz of a loudspeaker that is driven hard, which swells and fades with the sound.
void add_rattle(std::span<float> sound, int rate_hz, Random& random);

/// Adds a hiss, and the rumble that takes the place of the lows that a loudspeaker lacks.
void add_manikin_lows(std::span<float> sound, int rate_hz, Random& random);

} // namespace auscult

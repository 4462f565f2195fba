#pragma once

#include <span>

namespace auscult {

/// Subtracts each tone that holds its pitch and level from end to end, such as a fan's. Only what
/// stays in phase with the tone is taken, so a heart or a breath at that pitch is kept. Sound that
/// is short enough to be one wheeze is left alone.
void remove_steady_tones(std::span<float> sound, int rate_hz);

} // namespace auscult

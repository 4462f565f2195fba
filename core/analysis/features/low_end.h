#pragma once

#include "core/dsp/signal.h"

namespace auscult {

/// Gives the usual spectrum below 200 Hz one fixed shape. Stethoscopes and their apps cut that
/// range anywhere from 20 to 150 Hz, and what is left of it leaks into the classifier's lowest
/// bands. After this, a raw recording and a high-passed copy look alike. The sound is at
/// SoundImager::rate_hz.
[[nodiscard]] std::vector<float> with_standard_low_end(std::span<const float> sound);

} // namespace auscult

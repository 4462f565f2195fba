#pragma once

#include "core/domain/organ.h"
#include "core/dsp/signal.h"

#include <optional>

namespace auscult {

enum class StagedNoise { white, pink, hum, babble, other_organ };

/// A sound with and without noise, at one scale, so that the true SNR can be told.
struct Staging {
    Signal clean;
    Signal noisy;
};

/// Adds synthetic noise, or none for no `snr_db`. The noise is the same each time, and the sound
/// keeps one level unless the two together would clip.
[[nodiscard]] Staging stage(Signal sound, Organ organ, StagedNoise noise,
                            std::optional<double> snr_db);

} // namespace auscult

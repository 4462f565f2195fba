#pragma once

#include "core/domain/organ.h"
#include "core/dsp/signal.h"
#include "core/neural/backend.h"
#include "core/support/progress.h"

namespace auscult {

/// What the rhythm networks make of a recording, frame by frame. Frame k is centred at k × step_s.
struct Rhythm {
    static constexpr int rate_hz = 4000;
    static constexpr int hop_samples = 80;
    static constexpr double step_s = static_cast<double>(hop_samples) / rate_hz;
    static constexpr int image_rows = 48;

    /// The probability of each phase: S1, systole, S2 and diastole; or pause and breath.
    std::vector<std::vector<float>> phases;
    double quality_log_odds = 0; ///< That a labeller would call the recording good.
};

/// "beats" for the heart and "breaths" for lungs.
[[nodiscard]] std::string rhythm_model_id(Organ organ);

[[nodiscard]] constexpr int phase_count(Organ organ) {
    return organ == Organ::heart ? 4 : 2;
}

/// [image_rows, frames] of a sound at Rhythm::rate_hz: 24 mel bands against their own usual level,
/// which shows the rhythm, and again against the loudest, which shows what buries it.
[[nodiscard]] Array rhythm_image(std::span<const float> sound, Organ organ);

[[nodiscard]] Rhythm follow_rhythm(const Network& network, const Signal& signal, Organ organ,
                                   Progress& progress);

} // namespace auscult

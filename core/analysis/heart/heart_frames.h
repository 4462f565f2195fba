#pragma once

#include "core/analysis/features/heart_image.h"
#include "core/analysis/features/window_scan.h"
#include "core/domain/finding_kind.h"

namespace auscult {

/// What the heart network makes of every 10 ms. Frame k is centred at k × step_s.
struct HeartFrames {
    static constexpr double step_s = HeartImager::step_s;

    std::vector<std::vector<float>> phases; ///< The probability of S1, systole, S2 and diastole.
    LogitTracks kinds;                      ///< In the order of heart_kinds.
    std::vector<float> quality_logits;      ///< That a labeller would call the recording good.
    std::vector<float> heart_logits;        ///< That the sound is a heart at all.

    /// The kind's logits at the frames that lie in the span, if any.
    [[nodiscard]] std::span<const float> logits_in(FindingKind kind, TimeSpan span) const;
};

/// Runs the network over a sound at HeartImager::rate_hz, in windows that are cross-faded.
[[nodiscard]] HeartFrames label_heart_frames(const Network& network, std::span<const float> sound,
                                             Progress& progress);

} // namespace auscult

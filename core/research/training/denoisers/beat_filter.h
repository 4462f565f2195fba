#pragma once

#include "core/analysis/heart/beats.h"

namespace auscult {

/// A real recording's heart without its noise, as far as labels and repetition can tell them apart.
struct FilteredHeart {
    std::vector<float> heart;
    /// 1 for each sample at which `heart` can be trusted: in a labelled phase, or under a burst
    /// that is clearly noise. Elsewhere it is 0, and `heart` is the recording.
    std::vector<float> is_known;
};

/// Keeps what recurs at one place in the beat. Between the sounds of a heart that `is_normal`, it
/// keeps only what recurs strongly. It loses a murmur that never stops, so it only makes targets.
[[nodiscard]] FilteredHeart filter_by_beat(const Signal& recording,
                                           std::span<const HeartPhase> phases, bool is_normal);

} // namespace auscult

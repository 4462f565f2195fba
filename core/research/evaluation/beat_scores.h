#pragma once

#include "core/analysis/heart/beats.h"

namespace auscult {

/// How well S1 and S2 are found, summed over recordings.
class BeatScores {
public:
    /// A sound is right if its middle is within 60 ms of that of a labelled one of its kind. Sounds
    /// found where nothing is labelled do not count.
    void add(std::span<const HeartPhase> labelled, std::span<const HeartPhase> found);

    [[nodiscard]] bool empty() const { return total_ == 0; }
    [[nodiscard]] double f1_percent() const { return total_ == 0 ? 0 : 200.0 * hits_ / total_; }

private:
    int hits_ = 0;
    int total_ = 0;
};

} // namespace auscult

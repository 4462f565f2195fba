#pragma once

#include "core/analysis/heart/beats.h"
#include "core/research/training/denoisers/bedside_example.h"

namespace auscult {

/// An example that knows where its beats are, so that it can be given another rhythm or a finding.
struct LabelledHeart {
    BedsideExample example;
    std::vector<HeartPhase> phases;

    /// Shortens and lengthens diastoles, for early beats, bigeminy or fibrillation.
    void disturb_rhythm(Random& random);

    /// Each S1 that follows a diastole far shorter than most.
    [[nodiscard]] std::vector<TimeSpan> early_beats() const;

    /// `count` samples that are mostly labelled, played a little faster or slower.
    [[nodiscard]] LabelledHeart excerpt(std::int64_t count, Random& random) const;
};

} // namespace auscult

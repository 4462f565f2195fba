#pragma once

#include "core/analysis/lung_classifier.h"
#include "core/corpus/clip_bank.h"

namespace auscult {

/// Counts of breaths, and the figures of the ICBHI 2017 challenge, in percent.
struct Confusion {
    std::array<std::array<int, 4>, 4> counts{}; ///< [truth][answer], in BreathLabel's order.

    void add(BreathLabel truth, BreathLabel answer);

    /// The share of normal breaths that were called normal.
    [[nodiscard]] double specificity() const;
    /// The share of the other breaths that got exactly their label.
    [[nodiscard]] double sensitivity() const;
    [[nodiscard]] double score() const { return (specificity() + sensitivity()) / 2; }
};

struct BreathScores {
    Confusion with_times; ///< The classifier is told where each breath is.
    Confusion from_marks; ///< It is not: a breath takes the kinds of the marks that lie in it.
};

[[nodiscard]] BreathScores score_breaths(const LungClassifier& classifier, const ClipBank& bank);

} // namespace auscult

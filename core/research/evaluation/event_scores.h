#pragma once

#include "core/research/evaluation/predictions.h"

namespace auscult {

/// How well the marks of one kind match labelled events. A mark finds an event if the two overlap
/// by more than half of their union.
struct EventScores {
    EventScores(std::span<const Prediction> predictions, FindingKind kind);

    [[nodiscard]] double f1_percent() const { return 200.0 * found / std::max(events + marks, 1); }

    int events = 0;
    int marks = 0;
    int found = 0;
};

} // namespace auscult

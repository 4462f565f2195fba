#pragma once

#include "core/research/evaluation/predictions.h"

namespace auscult {

/// Counts of breaths, and the figures of the ICBHI 2017 challenge, in percent.
struct Confusion {
    std::array<std::array<int, 4>, 4> counts{}; ///< [truth][answer], in BreathLabel's order.

    void add(BreathLabel truth, BreathLabel answer);
    Confusion& operator+=(const Confusion& other);

    /// The share of normal breaths that were called normal.
    [[nodiscard]] double specificity() const;
    /// The share of the other breaths that got exactly their label.
    [[nodiscard]] double sensitivity() const;
    [[nodiscard]] double score() const { return (specificity() + sensitivity()) / 2; }
    /// The share of the other breaths in which a kind that they hold was found. Unlike the
    /// challenge's sensitivity, it counts a wheeze that is answered with "both".
    [[nodiscard]] double found() const;
};

enum class BreathTimes {
    given,  ///< The classifier is told where each breath is.
    unknown ///< It is not: a breath takes the kinds of the marks that coincide with it.
};

class BreathScores {
public:
    BreathScores(std::span<const Prediction> predictions, BreathTimes times);

    [[nodiscard]] const Confusion& total() const { return total_; }
    [[nodiscard]] std::size_t patient_count() const { return by_patient_.size(); }

    /// The 95% interval of a figure, by drawing whole patients 2,000 times: one patient's breaths
    /// are alike, so they are far less evidence than their number suggests.
    [[nodiscard]] std::array<double, 2> interval(double (Confusion::*figure)() const) const;

private:
    std::vector<Confusion> by_patient_;
    Confusion total_;
};

} // namespace auscult

#pragma once

#include "core/library/entry.h"
#include "core/support/statistics.h"

namespace auscult {

enum class Weighting { linear, quadratic };

/// Cohen's weighted kappa over pairs of grades from 1 to 5. None if chance alone would make them
/// agree always.
[[nodiscard]] std::optional<double> weighted_kappa(std::span<const std::pair<int, int>> pairs,
                                                   Weighting weighting);

enum class Scale { nominal, ordinal, interval };

/// Each unit holds the grades, from 1 to 5, of however many raters judged it.
[[nodiscard]] std::optional<double> krippendorff_alpha(std::span<const std::vector<int>> units,
                                                       Scale scale);

struct PairAgreement {
    std::string first;
    std::string second;
    int count = 0; ///< Of recordings that both graded.
    int same = 0;
    // Their intervals are over patients.
    Figure95 linear_kappa{};
    Figure95 quadratic_kappa{};
};

struct Agreement {
    int count = 0; ///< Of recordings with two grades or more.
    std::optional<double> ordinal_alpha{};
    std::vector<PairAgreement> pairs{};
};

[[nodiscard]] Agreement agreement_on(std::span<const Entry> entries);

} // namespace auscult

#pragma once

#include "core/analysis/changes.h"
#include "core/library/review.h"

#include <QCoreApplication>

namespace auscult::ui {

/// The classifier's answers in plain words.
class FindingWords {
    Q_DECLARE_TR_FUNCTIONS(auscult::ui::FindingWords)

public:
    /// A probability is never shown as 0% or 100%.
    [[nodiscard]] static QString percent(double probability);

    /// Such as "Wheeze likely".
    [[nodiscard]] static QString verdict(const Evidence& evidence);

    /// Two lines: what it is and who says so, then where and whether B has lost it.
    [[nodiscard]] static QString row(const Mark& mark, bool is_calibrated,
                                     std::span<const FindingChange> changes);

    /// Empty for no changes.
    [[nodiscard]] static QString warning(std::span<const FindingChange> changes);
};

} // namespace auscult::ui

#pragma once

#include "core/analysis/finding.h"

#include <QColor>

class QPalette;

namespace auscult::ui {

/// The colours of the light or the dark look. No meaning rests on red against green.
struct Theme {
    QColor window;
    QColor surface;
    QColor line;
    QColor text;
    QColor muted;
    QColor accent;
    QColor tint;    ///< A wash of the accent.
    QColor caution; ///< Behind a warning.
    QColor alarm;
    QColor original;
    QColor crackle;
    QColor wheeze;
    QColor murmur;

    /// The one that the application has now.
    [[nodiscard]] static Theme current();

    [[nodiscard]] QColor of(FindingKind kind) const {
        return std::array{crackle, wheeze, murmur}[static_cast<int>(kind)];
    }
};

[[nodiscard]] bool is_dark(const QPalette& palette);

/// Restyles the whole application.
void apply_theme(bool dark);

[[nodiscard]] QColor translucent(QColor colour, float opacity);

} // namespace auscult::ui

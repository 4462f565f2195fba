#pragma once

#include "core/analysis/finding.h"

#include <QColor>

namespace auscult {

/// The colours of the light or the dark look. No meaning rests on red against green.
struct Colours {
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

    /// Reports are light.
    [[nodiscard]] static Colours of_look(bool is_dark = false);

    [[nodiscard]] QColor of(FindingKind kind) const {
        return std::array{crackle, wheeze, murmur}[static_cast<int>(kind)];
    }
};

[[nodiscard]] QColor translucent(QColor colour, float opacity);

} // namespace auscult

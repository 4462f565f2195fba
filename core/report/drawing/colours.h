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

    /// The two organs are never drawn together, so a heart's sounds borrow the lungs' colours.
    [[nodiscard]] QColor of(FindingKind kind) const {
        if (is_murmur(kind))
            return kind == FindingKind::diastolic_murmur ? wheeze : murmur;
        return kind == FindingKind::wheeze ? wheeze : crackle;
    }
};

[[nodiscard]] QColor translucent(QColor colour, float opacity);

} // namespace auscult

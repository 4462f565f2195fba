#pragma once

#include "core/pictures/picture.h"

#include <QPolygonF>

namespace auscult {

/// The outline of a waveform that fills the box from side to side, cut off at `full_scale`.
[[nodiscard]] inline QPolygonF waveform_shape(const QRectF& box, const Picture& waveform,
                                              double full_scale) {
    const int count = waveform.columns.count;
    QPolygonF outline;
    for (const int row : {1, 0}) {
        for (int i = 0; i < count; ++i) {
            const int column = row == 1 ? i : count - 1 - i;
            const double height = std::clamp(waveform.at(column, row) / full_scale, -1.0, 1.0);
            outline << QPointF(box.left() + box.width() * (column + 0.5) / count,
                               box.center().y() - height * box.height() / 2);
        }
    }
    return outline;
}

} // namespace auscult

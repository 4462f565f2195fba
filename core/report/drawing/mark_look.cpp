#include "core/report/drawing/mark_look.h"

namespace auscult {

void paint_mark(QPainter& painter, const Colours& colours, const QRectF& box, const Mark& mark) {
    const QColor colour = colours.of(mark.kind);
    const QPointF middle = box.center();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (!mark.review) {
        painter.setPen(QPen(colour, 1.3, Qt::DashLine, Qt::FlatCap));
        painter.setBrush(
            translucent(colour, static_cast<float>(0.45 * mark.probability.value_or(0))));
        painter.drawRoundedRect(box, 3, 3);
    } else if (mark.is_rejected()) {
        painter.setPen(QPen(colours.muted, 1));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box, 3, 3);
        painter.drawLine(QPointF(box.left(), middle.y()), QPointF(box.right(), middle.y()));
    } else {
        painter.setPen(QPen(colour, 1));
        painter.setBrush(colour);
        painter.drawRoundedRect(box, 3, 3);
        painter.setPen(QPen(colours.surface, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        if (box.width() >= 12)
            painter.drawPolyline(QPolygonF(
                {middle + QPointF(-3.5, 0), middle + QPointF(-1, 3), middle + QPointF(3.5, -3)}));
    }
    painter.restore();
}

} // namespace auscult

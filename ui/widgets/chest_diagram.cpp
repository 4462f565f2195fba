#include "ui/widgets/chest_diagram.h"

#include "ui/state/words.h"
#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace auscult::ui {

namespace {

/// The viewer's right half; the other is its mirror image.
QPainterPath torso_outline() {
    QPainterPath path({0.22, 0});
    path.cubicTo(0.22, 0.14, 0.32, 0.15, 0.68, 0.2);
    path.cubicTo(0.94, 0.24, 0.96, 0.4, 0.98, 0.66);
    path.lineTo(0.76, 0.68);
    path.lineTo(0.72, 0.52);
    path.cubicTo(0.72, 0.7, 0.66, 0.85, 0.66, 1);
    return path;
}

QPainterPath torso_bones(bool is_back) {
    QPainterPath path({0, is_back ? 0.08 : 0.26});
    path.lineTo(0, is_back ? 0.98 : 0.72);
    if (is_back) {
        path.moveTo(0.56, 0.3);
        path.cubicTo(0.36, 0.26, 0.4, 0.5, 0.5, 0.6);
    } else {
        path.quadTo(0.1, 0.88, 0.56, 0.94);
        path.moveTo(0.06, 0.24);
        path.quadTo(0.3, 0.27, 0.6, 0.25);
    }
    return path;
}

} // namespace

ChestDiagram::ChestDiagram() {
    setAccessibleName(tr("Chest diagram"));
    setFixedHeight(124);
    setMouseTracking(true);
}

void ChestDiagram::show_sites(Organ organ, const Site* chosen) {
    organ_ = organ;
    chosen_ = chosen;
    update();
}

QTransform ChestDiagram::frame(bool is_back) const {
    const bool is_pair = organ_ == Organ::lung;
    const double drawn_height = height() - (is_pair ? fontMetrics().height() + 4 : 4);
    const double half_width = std::min(width() / (is_pair ? 4.2 : 2.1), 0.62 * drawn_height);
    const double pair_middle = is_back ? 0.75 : 0.25;
    return {half_width, 0, 0, drawn_height, width() * (is_pair ? pair_middle : 0.5), 2};
}

QPointF ChestDiagram::place_of(const Site& site) const {
    return frame(site.is_on_back).map(QPointF(site.x, site.y));
}

const Site* ChestDiagram::site_at(const QPointF& point) const {
    const Site* nearest = nullptr;
    double least = 16;
    for (const Site& site : sites()) {
        if (const double distance = QLineF(point, place_of(site)).length();
            site.organ == organ_ && distance < least) {
            nearest = &site;
            least = distance;
        }
    }
    return nearest;
}

void ChestDiagram::paint_torso(QPainter& painter, bool is_back) const {
    const Theme theme = Theme::current();
    const QTransform right = frame(is_back);
    const QTransform left = QTransform::fromScale(-1, 1) * right;
    QPainterPath body = right.map(torso_outline());
    body.connectPath(left.map(torso_outline().toReversed()));
    painter.fillPath(body, theme.surface);
    for (const QTransform& side : {left, right}) {
        painter.strokePath(side.map(torso_bones(is_back)), QPen(theme.line, 1.5));
        painter.strokePath(side.map(torso_outline()), QPen(theme.muted, 1.2));
    }
    painter.setPen(theme.muted);
    const QRectF box = right.mapRect(QRectF(-1, 0, 2, 1));
    painter.drawText(box, Qt::AlignLeft, is_back ? tr("L", "left") : tr("R", "right"));
    painter.drawText(box, Qt::AlignRight, is_back ? tr("R", "right") : tr("L", "left"));
    if (organ_ == Organ::lung)
        painter.drawText(QRectF(box.left(), 0, box.width(), height()),
                         Qt::AlignBottom | Qt::AlignHCenter, is_back ? tr("Back") : tr("Front"));
}

void ChestDiagram::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paint_torso(painter, false);
    if (organ_ == Organ::lung)
        paint_torso(painter, true);
    painter.setPen(QPen(theme.accent, 1.5));
    for (const Site& site : sites()) {
        const double radius = &site == chosen_ ? 7.5 : 6;
        painter.setBrush(&site == chosen_ ? theme.accent : theme.tint);
        if (site.organ == organ_)
            painter.drawEllipse(place_of(site), radius, radius);
    }
}

void ChestDiagram::mousePressEvent(QMouseEvent* event) {
    if (const Site* const site = site_at(event->position()))
        Q_EMIT picked(site != chosen_ ? site : nullptr);
}

void ChestDiagram::mouseMoveEvent(QMouseEvent* event) {
    const Site* const site = site_at(event->position());
    setCursor(site != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    setToolTip(site != nullptr ? to_text(site->name()) : QString());
}

} // namespace auscult::ui

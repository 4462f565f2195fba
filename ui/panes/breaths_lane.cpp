#include "ui/panes/breaths_lane.h"

#include "ui/widgets/theme.h"

namespace auscult::ui {

BreathsLane::BreathsLane(Timeline& timeline) : TimePlot(timeline) {
    setAccessibleName(tr("Breaths on the timeline"));
    setToolTip(tr("Which part is in and which is out is an estimate. Z swaps them."));
    make_lane({tr("Breaths")});
    add_painter("main", [this](QPainter& painter) { paint_breaths(painter); });
}

void BreathsLane::set_breaths(std::vector<Breath> breaths, double shift_s) {
    breaths_ = std::move(breaths);
    shift_s_ = shift_s;
    redraw();
}

void BreathsLane::paint_breaths(QPainter& painter) const {
    const Theme theme = Theme::current();
    painter.fillRect(area(), theme.window);
    painter.setFont(yAxis->labelFont());
    const auto paint_phase = [&](TimeSpan span, int inset, const QColor& fill, const QColor& ink,
                                 const QString& name) {
        const QRectF box = rect_of(span.moved_by(shift_s_)).adjusted(0, inset, 0, -inset) & area();
        painter.fillRect(box, fill);
        painter.setPen(ink);
        if (box.width() >= painter.fontMetrics().horizontalAdvance(name) + 4)
            painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, name);
    };
    const QString in = tr("in");
    const QString out = tr("out");
    for (const Breath& breath : breaths_) {
        paint_phase(breath.inspiration(), 2, theme.accent, theme.surface, in);
        paint_phase(breath.expiration(), 4, translucent(theme.accent, 0.2F), theme.text, out);
    }
}

} // namespace auscult::ui

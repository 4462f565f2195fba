#include "ui/panes/beats_lane.h"

#include "ui/widgets/theme.h"

namespace auscult::ui {

BeatsLane::BeatsLane(Timeline& timeline) : TimePlot(timeline) {
    setAccessibleName(tr("Heart sounds on the timeline"));
    setToolTip(tr("S1 is the tall mark and S2 the short one. Systole is shaded."));
    make_lane({tr("S1, S2")});
    add_painter("main", [this](QPainter& painter) { paint_phases(painter); });
}

void BeatsLane::set_phases(std::vector<HeartPhase> phases, double shift_s) {
    phases_ = std::move(phases);
    shift_s_ = shift_s;
    redraw();
}

void BeatsLane::paint_phases(QPainter& painter) const {
    const Theme theme = Theme::current();
    const std::array names{QString(), tr("S1"), tr("systole"), tr("S2"), tr("diastole")};
    const std::array fills{theme.window, theme.accent, translucent(theme.accent, 0.25F),
                           theme.original, translucent(theme.muted, 0.1F)};
    painter.fillRect(area(), theme.window);
    painter.setFont(yAxis->labelFont());
    std::array<int, names.size()> name_widths{};
    std::ranges::transform(names, name_widths.begin(), [&](const QString& name) {
        return painter.fontMetrics().horizontalAdvance(name);
    });
    for (const HeartPhase& phase : phases_) {
        const int state = static_cast<int>(phase.state);
        const int inset = phase.state == HeartState::s1 ? 2 : 5;
        const QRectF box = rect_of(phase.span.moved_by(shift_s_)).adjusted(0, inset, 0, -inset);
        if (!box.intersects(area()))
            continue;
        painter.fillRect(box, fills[state]);
        painter.setPen(phase.is_sound() ? theme.surface : theme.muted);
        if (box.width() >= name_widths[state] + 4)
            painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, names[state]);
    }
}

} // namespace auscult::ui

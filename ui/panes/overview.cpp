#include "ui/panes/overview.h"

#include "ui/panes/waveform_pane.h"
#include "ui/widgets/theme.h"

namespace auscult::ui {

Overview::Overview(Timeline& timeline) : TimePlot(timeline) {
    setAccessibleName(tr("Overview"));
    setFixedHeight(44);
    setCursor(Qt::OpenHandCursor);
    set_vertical_margins(2, 8);
    const auto name = QSharedPointer<QCPAxisTickerText>::create();
    name->addTick(0, tr("Overview"));
    yAxis->setTicker(name);
    add_painter("main", [this](QPainter& painter) { paint(painter); });
}

void Overview::set_picture(std::shared_ptr<const Picture> picture, double full_scale) {
    picture_ = std::move(picture);
    yAxis->setRange(-1.3 * full_scale, 1.3 * full_scale);
    redraw();
}

void Overview::set_marks(std::vector<Mark> marks) {
    marks_ = std::move(marks);
    std::erase_if(marks_, [](const Mark& mark) { return mark.is_rejected(); });
    redraw();
}

void Overview::paint(QPainter& painter) const {
    const Theme theme = Theme::current();
    const QRectF frame = rect_of(timeline().view()).intersected(area());
    painter.fillRect(area(), theme.window);
    painter.fillRect(frame, theme.tint);
    if (picture_)
        paint_waveform(painter, *this, *picture_, theme.muted);
    for (const Mark& mark : marks_) {
        const QRectF span = rect_of(mark.span);
        const double top = mark.kind == FindingKind::wheeze ? span.bottom() - 4 : span.top() + 1;
        painter.fillRect(QRectF(span.left(), top, std::max(span.width(), 1.0), 3),
                         translucent(theme.of(mark.kind), mark.review ? 1.0F : 0.45F));
    }
    painter.setPen(theme.accent);
    painter.drawRect(frame.toRect().adjusted(1, 0, -2, -2));
}

void Overview::mousePressEvent(QMouseEvent* event) {
    const TimeSpan view = timeline().view();
    const double time_s = time_at(event->position());
    grip_s_ = view.contains(time_s) ? time_s - view.start_s : view.seconds() / 2;
    mouseMoveEvent(event);
}

void Overview::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton)
        timeline().pan(time_at(event->position()) - grip_s_ - timeline().view().start_s);
}

} // namespace auscult::ui

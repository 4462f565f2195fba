#include "ui/panes/pane.h"

#include "ui/state/words.h"
#include "ui/widgets/theme.h"

namespace auscult::ui {
namespace {

/// Room for the halves of the top and bottom tick labels.
constexpr int vertical_margin = 9;

} // namespace

Pane::Pane(Timeline& timeline, PictureKind kind) : TimePlot(timeline), kind_(kind) {
    setAccessibleName(Words::name(kind));
    set_vertical_margins(vertical_margin, vertical_margin);
    setMinimumSize(300, 2 * vertical_margin + 28);
    caption_.setTextFormat(Qt::PlainText);
    lay_out_caption();
    add_painter("legend", [this](QPainter& painter) { paint_caption(painter); });
}

void Pane::set_content(PaneContent content) {
    const bool keeps_axes =
        content.picture && content_.picture && content.picture->style == content_.picture->style &&
        content.full_scale == content_.full_scale && content.range_db == content_.range_db;
    const bool keeps_caption = content.caption == content_.caption;
    content_ = std::move(content);
    picture_changed();
    if (!keeps_caption)
        lay_out_caption();
    if (keeps_axes)
        return redraw();
    lay_out_axes();
    redraw_with_axes();
}

void Pane::apply_theme() {
    TimePlot::apply_theme();
    lay_out_caption();
}

QSize Pane::picture_size() const {
    const QSize inner = size().shrunkBy(axisRect()->margins());
    return (inner * devicePixelRatioF()).expandedTo({16, 16});
}

void Pane::lay_out_caption() {
    const QString name = Words::name(kind_) + (kind_ == PictureKind::waveform ? "" : " ▾");
    caption_.setText(content_.caption.isEmpty() ? name : name + "  ·  " + content_.caption);
    caption_.prepare({}, yAxis->labelFont());
}

QRect Pane::caption_rect() const {
    return {area().topLeft() + QPoint(6, 4), caption_.size().toSize() + QSize(12, 2)};
}

bool Pane::offers_views_at(QPoint point) const {
    return kind_ != PictureKind::waveform && caption_rect().contains(point);
}

void Pane::paint_caption(QPainter& painter) const {
    const Theme theme = Theme::current();
    const QRect chip = caption_rect();
    painter.setFont(yAxis->labelFont());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(translucent(theme.surface, 0.94F));
    painter.drawRoundedRect(chip, 4, 4);
    painter.setPen(theme.text);
    painter.drawStaticText(chip.topLeft() + QPoint(6, 1), caption_);
}

void Pane::mousePressEvent(QMouseEvent* event) {
    if (offers_views_at(event->pos()))
        Q_EMIT views_wanted(mapToGlobal(caption_rect().bottomLeft()));
    else
        TimePlot::mousePressEvent(event);
}

void Pane::mouseMoveEvent(QMouseEvent* event) {
    TimePlot::mouseMoveEvent(event);
    setCursor(offers_views_at(event->pos()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    const double time_s = time_at(event->position());
    const Picture* const picture = content_.picture.get();
    // During a drag the read-out is the selection's.
    if (picture == nullptr || event->buttons().testFlag(Qt::LeftButton) ||
        !area().contains(event->pos()) || !picture->columns.span().contains(time_s)) {
        Q_EMIT pointed({});
        return;
    }
    const Columns& columns = picture->columns;
    const int column =
        std::min(static_cast<int>((time_s - columns.start_s) / columns.step_s), columns.count - 1);
    Q_EMIT pointed(tr("%1 s").arg(time_s, 0, 'f', 3) + "     " +
                   describe(column, event->position().y()));
}

void Pane::leaveEvent(QEvent* /*event*/) {
    Q_EMIT pointed({});
}

void Pane::resizeEvent(QResizeEvent* event) {
    TimePlot::resizeEvent(event);
    lay_out_axes(); // the ticks depend on the height
    Q_EMIT resized();
}

} // namespace auscult::ui

#include "ui/panes/time_plot.h"

#include "core/pictures/live_pictures.h"
#include "core/report/wording/wording.h"
#include "ui/panes/breaths_lane.h"
#include "ui/panes/removal_lane.h"
#include "ui/state/words.h"
#include "ui/widgets/theme.h"

namespace auscult::ui {
namespace {

class PaintedLayer : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

    void paint(QPainter& painter) const { paint_(painter); }

protected:
    QRect clipRect() const override { return parentPlot()->axisRect()->rect(); }
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { paint_(*painter); }

private:
    std::function<void(QPainter&)> paint_;
};

/// Seconds with their unit, and minutes too from the first minute on.
class TimeTicker : public QCPAxisTicker {
public:
    explicit TimeTicker(const QWidget& plot) : plot_(plot) {}

protected:
    double getTickStep(const QCPRange& range) override {
        const int fitting = plot_.width() / (5 * plot_.fontMetrics().height());
        const double rough_s = range.size() / std::clamp(fitting, 3, 9);
        const double unit_s = rough_s > 30 ? 60 : 1;
        const double decade = std::pow(10.0, std::floor(std::log10(rough_s / unit_s))) * unit_s;
        step_s_ = decade * pickClosest(rough_s / decade, {1, 2, 5, 10});
        in_minutes_ = range.upper > 60;
        return step_s_;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                         int /*precision*/) override {
        const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step_s_) - 1e-6)));
        return in_minutes_ ? Words::clock(tick, decimals)
                           : TimePlot::tr("%1 s").arg(tick + 0.0, 0, 'f', decimals);
    }

private:
    const QWidget& plot_;
    double step_s_ = 1;
    bool in_minutes_ = false;
};

} // namespace

TimePlot::TimePlot(Timeline& timeline) : timeline_(timeline) {
    setFocusPolicy(Qt::NoFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setViewport({0, 0, 1, 1}); // or each plot that is never shown fills buffers of 640 × 480
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setMinimumSize(50, 1);
    xAxis->setTicker(QSharedPointer<TimeTicker>::create(*this));
    xAxis->setVisible(false);
    xAxis->grid()->setVisible(false);
    yAxis->grid()->setVisible(false);

    add_painter("axes", [this](QPainter& painter) { paint_left_out(painter); });
    add_painter("axes", [this](QPainter& painter) { paint_flaws(painter); });
    // The overlay has a buffer of its own, so a moving cursor redraws nothing else.
    add_painter("overlay", [this](QPainter& painter) { paint_cursor(painter); });
    connect(&timeline, &Timeline::cursor_changed, this, [this] {
        if (!is_live_)
            layer("overlay")->replot();
    });
    connect(&timeline, &Timeline::view_changed, this, &TimePlot::update_time_axis);
}

void TimePlot::set_live(bool live) {
    is_live_ = live;
    press_.reset();
    update_time_axis();
}

void TimePlot::set_flaws(const Flaws& flaws) {
    if (std::exchange(flaws_, flaws) != flaws)
        redraw();
}

void TimePlot::set_left_out(std::vector<UnusableStretch> stretches) {
    if (left_out_ == stretches)
        return;
    left_out_ = std::move(stretches);
    redraw();
}

TimeSpan TimePlot::shown_span() const {
    return is_live_ ? LivePictures::shown : timeline_.view();
}

void TimePlot::update_time_axis() {
    xAxis->setRange(shown_span().start_s, shown_span().end_s);
    redraw_with_axes();
}

QRect TimePlot::inner_area() const {
    return area().adjusted(1, -1, 0, -1); // QCustomPlot clips a row higher than the area
}

void TimePlot::redraw() {
    is_live_ ? update(inner_area()) : redraw_with_axes();
}

void TimePlot::paintEvent(QPaintEvent* event) {
    if (!is_live_ || !inner_area().contains(event->rect()))
        QCustomPlot::paintEvent(event);
    if (!is_live_)
        return;
    // Straight onto the widget, over the older frame that the plot's buffer holds.
    QPainter painter(this);
    painter.fillRect(inner_area(), Theme::current().surface);
    for (int index = 0; index < layerCount(); ++index) {
        for (const QCPLayerable* const child : layer(index)->children()) {
            if (const auto* const painted = dynamic_cast<const PaintedLayer*>(child)) {
                painter.save();
                painter.setClipRect(inner_area());
                painted->paint(painter);
                painter.restore();
            }
        }
    }
}

QRectF TimePlot::rect_of(TimeSpan span) const {
    // Far outside the area, the rasteriser's coordinates would overflow.
    const auto x_of = [this](double time_s) {
        return std::clamp(xAxis->coordToPixel(time_s), -100.0, width() + 100.0);
    };
    return {QPointF(x_of(span.start_s), area().top()),
            QPointF(x_of(span.end_s), area().bottom() + 1)};
}

void TimePlot::add_painter(const QString& layer, std::function<void(QPainter&)> paint) {
    new PaintedLayer(this, layer, std::move(paint)); // the plot is its parent
}

void TimePlot::make_lane(const QStringList& row_names) {
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    lane_rows_ = static_cast<int>(row_names.size());
    for (int row = 0; row < lane_rows_; ++row)
        names->addTick(-row, row_names[row]);
    yAxis->setTicker(names);
    yAxis->setRange(0.5 - lane_rows_, 0.5);
    set_vertical_margins(0, 1);
}

void TimePlot::set_vertical_margins(int top, int bottom) {
    vertical_margins_ = {0, top, 0, bottom};
    fit_to_font();
}

void TimePlot::show_time_axis() {
    xAxis->setVisible(true);
    fit_to_font();
}

void TimePlot::fit_to_font() {
    const QFontMetrics metrics(yAxis->labelFont());
    // Room for the widest frequency, and for the longest name of a lane in this language.
    const int side = std::max({metrics.horizontalAdvance("20000 Hz"),
                               metrics.horizontalAdvance(RemovalLane::tr("Removed")),
                               metrics.horizontalAdvance(BreathsLane::tr("Breaths")),
                               metrics.horizontalAdvance(to_text(lane_names(Organ::heart)[1])),
                               metrics.horizontalAdvance(Words::name(FindingKind::wheeze))}) +
                     14;
    const QMargins margins =
        vertical_margins_ + QMargins(side, 0, metrics.horizontalAdvance("-100 dB") + 30,
                                     xAxis->visible() ? metrics.height() + 8 : 0);
    axisRect()->setMargins(margins);
    if (lane_rows_ > 0)
        setFixedHeight(lane_rows_ * lane_height() + margins.bottom());
    redraw_with_axes();
}

void TimePlot::paint_cursor(QPainter& painter) const {
    if (is_live_)
        return;
    const Theme theme = Theme::current();
    const auto rule = [&](double x, const QColor& colour, double width) {
        painter.fillRect(QRectF(std::round(x) - width / 2 + 0.5, 0, width, height()), colour);
    };
    if (!timeline_.selection().empty()) {
        const QRectF selected = rect_of(timeline_.selection());
        painter.fillRect(selected, translucent(theme.accent, 0.15F));
        rule(selected.left(), theme.accent, 1);
        rule(selected.right(), theme.accent, 1);
    }
    // Edged, so that it shows on every colour of the map.
    const double x = rect_of({timeline_.cursor_s(), timeline_.cursor_s()}).left();
    rule(x, translucent(theme.surface, 0.8F), line_width() + 2);
    rule(x, theme.text, line_width());
}

void TimePlot::paint_flaws(QPainter& painter) const {
    const QColor alarm = Theme::current().alarm;
    painter.setFont(yAxis->labelFont());
    const double line_height = painter.fontMetrics().height();
    double free_from = 0;
    const auto name = [&](const QString& text, double left, double above_foot) {
        if (left < free_from || area().height() < 4 * line_height)
            return;
        painter.drawText(QPointF(left, area().bottom() - above_foot), text);
        free_from = left + painter.fontMetrics().horizontalAdvance(text) + 120;
    };
    painter.setPen(alarm);
    for (const TimeSpan span : flaws_.clipped) {
        const QRectF place = rect_of(span).adjusted(-1, 0, 1, 0);
        painter.fillRect(place, translucent(alarm, 0.14F));
        painter.fillRect(QRectF(place.left(), place.bottom() - 3, place.width(), 3), alarm);
        name(tr("Clipped"), place.right() + 4, 2);
    }
    free_from = 0;
    painter.setPen(QPen(alarm, 2, Qt::DashLine));
    for (const double gap_s : flaws_.gaps_s) {
        const QRectF place = rect_of({gap_s, gap_s});
        painter.drawLine(place.topLeft(), place.bottomLeft());
        name(tr("Gap"), place.right() + 5, line_height + 2);
    }
}

void TimePlot::paint_left_out(QPainter& painter) const {
    const Theme theme = Theme::current();
    painter.setFont(yAxis->labelFont());
    painter.setPen(theme.text);
    for (const UnusableStretch& stretch : left_out_) {
        const QRectF place = rect_of(stretch.span).intersected(area());
        painter.fillRect(place, translucent(theme.muted, lane_rows_ > 0 ? 0.22F : 0.3F));
        if (lane_rows_ == 0) {
            painter.fillRect(place, QBrush(translucent(theme.muted, 0.35F), Qt::BDiagPattern));
            continue;
        }
        const QString name = to_text(name_of(stretch.source));
        for (const QString& text : {tr("Left out: %1").arg(name), name}) {
            if (painter.fontMetrics().horizontalAdvance(text) + 8 < place.width()) {
                painter.drawText(place, Qt::AlignCenter, text);
                break;
            }
        }
    }
}

void TimePlot::style_axis(QCPAxis& axis) const {
    const Theme theme = Theme::current();
    QFont small = font();
    small.setPixelSize(qRound(fontInfo().pixelSize() * 0.88));
    axis.setTickLabelFont(small);
    axis.setLabelFont(small);
    axis.setTickLabelColor(theme.muted);
    axis.setLabelColor(theme.muted);
    axis.setBasePen(QPen(theme.line));
    axis.setTickPen(QPen(theme.muted));
    axis.setTickLength(0, 3);
    axis.setSubTicks(false);
    axis.setTickLabelPadding(3);
}

void TimePlot::apply_theme() {
    setBackground(Theme::current().surface);
    style_axis(*xAxis);
    style_axis(*yAxis);
    fit_to_font();
}

void TimePlot::changeEvent(QEvent* event) {
    // The style changes once as the widget is first shown, and again with each theme.
    if (event->type() == QEvent::StyleChange || event->type() == QEvent::PaletteChange ||
        event->type() == QEvent::FontChange)
        apply_theme();
    QCustomPlot::changeEvent(event);
}

void TimePlot::click_at(const QPointF& point) {
    timeline_.seek(time_at(point));
}

void TimePlot::mousePressEvent(QMouseEvent* event) {
    const double x = event->position().x();
    if (!is_live_ && x >= area().left() - 8 && x <= area().right() + 8)
        press_ = Press{event->position(), time_at(event->position())};
}

void TimePlot::mouseMoveEvent(QMouseEvent* event) {
    if (!press_)
        return;
    press_->is_drag |= std::abs(event->position().x() - press_->point.x()) > 3;
    const double time_s = time_at(event->position());
    if (press_->is_drag && event->buttons().testFlag(Qt::LeftButton))
        timeline_.select(press_->time_s,
                         std::clamp(time_s, shown_span().start_s, shown_span().end_s));
    else if (press_->is_drag)
        timeline_.pan(press_->time_s - time_s);
}

void TimePlot::mouseReleaseEvent(QMouseEvent* event) {
    const auto press = std::exchange(press_, std::nullopt);
    if (!press || press->is_drag || event->button() != Qt::LeftButton)
        return;
    if (event->modifiers().testFlag(Qt::ShiftModifier))
        timeline_.extend_selection_to(press->time_s);
    else
        click_at(press->point);
}

void TimePlot::wheelEvent(QWheelEvent* event) {
    if (is_live_)
        return;
    const QPointF notches = QPointF(event->angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    const bool sideways = std::abs(notches.x()) > std::abs(notches.y());
    if (event->modifiers().testFlag(Qt::ControlModifier))
        timeline_.zoom_height(std::pow(1.25, notches.y()));
    else if (sideways || event->modifiers().testFlag(Qt::ShiftModifier))
        timeline_.pan(-(sideways ? notches.x() : notches.y()) * timeline_.view().seconds() / 10);
    else
        timeline_.zoom(std::pow(1.25, notches.y()), time_at(event->position()));
}

} // namespace auscult::ui

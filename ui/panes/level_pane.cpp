#include "ui/panes/level_pane.h"

#include "core/library/raters/disputes.h"
#include "core/report/drawing/level_colours.h"
#include "core/support/round_step.h"
#include "ui/state/words.h"
#include "ui/widgets/theme.h"

namespace auscult::ui {
namespace {

constexpr int bar_gap = 10;
constexpr int bar_width = 10;

} // namespace

LevelPane::LevelPane(Timeline& timeline, PictureKind kind) : Pane(timeline, kind) {
    yAxis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    if (is_spaced_by_octaves(kind))
        yAxis->setScaleType(QCPAxis::stLogarithmic);

    // The plot's right axis is the colour bar's, moved out to make room for the bar.
    yAxis2->setVisible(true);
    yAxis2->setOffset(bar_gap + bar_width);
    yAxis2->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    add_painter("main", [this](QPainter& painter) {
        paint_picture(painter);
        paint_colour_bar(painter);
    });
}

void LevelPane::show_boxes_of(const Annotations& annotations) {
    annotations_ = &annotations;
    add_painter("overlay", [this](QPainter& painter) { paint_boxes(painter); });
    connect(&annotations, &Annotations::changed, this, [this] {
        if (isVisible())
            redraw();
    });
}

QRectF LevelPane::box_of(TimeSpan span, Band band) const {
    const auto y_of = [this](double hz) {
        return yAxis->coordToPixel(std::clamp(hz, yAxis->range().lower, yAxis->range().upper));
    };
    QRectF box = rect_of(span);
    box.setTop(y_of(band.high_hz < 0 ? yAxis->range().upper : band.high_hz));
    box.setBottom(y_of(band.low_hz));
    return box;
}

void LevelPane::paint_boxes(QPainter& painter) const {
    if (is_live() || !content().picture)
        return;
    painter.setFont(yAxis->labelFont());
    painter.setBrush(Qt::NoBrush);
    // Edged, so that it shows on every colour of the map.
    const auto outline = [&](const QRectF& box, double width, Qt::PenStyle style) {
        for (const QPen& pen :
             {QPen(translucent(Qt::black, 0.6F), width + 2), QPen(Qt::white, width, style)}) {
            painter.setPen(pen);
            painter.drawRect(box);
        }
    };
    for (const StoredLabel& stored : annotations_->labels()) {
        if (!stored.label.band || is_verdict(stored))
            continue;
        const QRectF box = box_of(stored.label.span, *stored.label.band);
        outline(box, &stored == annotations_->chosen() ? 2 : 1, Qt::SolidLine);
        painter.drawText(
            QPointF(box.left() + 2, std::max<double>(box.top() - 4, area().top() + lane_height())),
            Words::label(stored).simplified());
    }
    if (const auto band = timeline().selected_band())
        outline(box_of(timeline().selection(), *band), 1, Qt::DashLine);
}

void LevelPane::mousePressEvent(QMouseEvent* event) {
    if (annotations_ != nullptr && !is_live() && area().contains(event->pos()) &&
        event->button() == Qt::LeftButton && event->modifiers().testFlag(Qt::ControlModifier))
        box_corner_ = event->position();
    else
        Pane::mousePressEvent(event);
}

void LevelPane::mouseMoveEvent(QMouseEvent* event) {
    if (!box_corner_)
        return Pane::mouseMoveEvent(event);
    const QRectF box = QRectF(*box_corner_, event->position()).normalized() & area();
    const auto hz_at = [this](double y) {
        return std::round(std::max(yAxis->pixelToCoord(y), 0.0));
    };
    if (box.width() > 3 && box.height() > 3)
        timeline().select(time_at(box.topLeft()), time_at(box.topRight()),
                          Band{hz_at(box.bottom()), hz_at(box.top())});
}

void LevelPane::mouseReleaseEvent(QMouseEvent* event) {
    const auto corner = std::exchange(box_corner_, std::nullopt);
    if (!corner)
        Pane::mouseReleaseEvent(event);
    else if (timeline().selected_band() && (event->position() - *corner).manhattanLength() > 6)
        Q_EMIT box_drawn();
}

void LevelPane::apply_theme() {
    Pane::apply_theme();
    style_axis(*yAxis2);
    lay_out_axes(); // the ticks depend on the font
}

void LevelPane::picture_changed() {
    if (content().picture)
        colour_in(*content().picture, top_level_db(content().full_scale), content().range_db,
                  image_);
}

void LevelPane::lay_out_axes() {
    const double top_db = top_level_db(content().full_scale);
    yAxis2->setRange(top_db - content().range_db, top_db);
    if (content().picture)
        place_ticks(content().picture->style.band);
}

void LevelPane::place_ticks(Band band) {
    yAxis->setRange(band.low_hz, band.high_hz);
    const double most_ticks =
        std::max(2.0, picture_size().height() / devicePixelRatioF() / lane_height());
    const auto set_ticks = [](QCPAxis& axis, const QString& format, double first,
                              const auto& next) {
        QMap<double, QString> ticks;
        for (double value = first; value <= axis.range().upper + 1e-6;) {
            ticks[value] = format.arg(value);
            value = next(value);
        }
        axis.ticker().staticCast<QCPAxisTickerText>()->setTicks(ticks);
    };
    const auto set_even_ticks = [&](QCPAxis& axis, const QString& format) {
        const double step = round_step(axis.range().size() / most_ticks);
        set_ticks(axis, format, std::ceil(axis.range().lower / step) * step + 0.0,
                  [step](double value) { return value + step; });
    };

    set_even_ticks(*yAxis2, tr("%1 dB"));
    if (is_spaced_by_octaves(kind()) && band.high_hz > 4 * band.low_hz) {
        const double least_ratio = std::pow(band.high_hz / band.low_hz, 0.7 / most_ticks);
        set_ticks(*yAxis, tr("%1 Hz"), round_step(band.low_hz),
                  [least_ratio](double hz) { return round_step(hz * least_ratio); });
    } else {
        set_even_ticks(*yAxis, tr("%1 Hz"));
    }
}

void LevelPane::paint_picture(QPainter& painter) const {
    QRectF place;
    if (const auto& picture = content().picture) {
        const TimeSpan span = picture->columns.span();
        const double left = std::round(xAxis->coordToPixel(span.start_s));
        const double right = std::round(xAxis->coordToPixel(span.end_s));
        place = QRectF(left, area().top(), right - left, area().height());
    }
    if (!place.contains(area()))
        painter.fillRect(area(), level_gradient({}).stops().constFirst().second);
    if (content().picture)
        painter.drawImage(place, image_);
}

void LevelPane::paint_colour_bar(QPainter& painter) const {
    const QRect bar(area().right() + 1 + bar_gap, area().top(), bar_width, area().height());
    painter.setClipping(false);
    painter.fillRect(bar, level_gradient(bar));
}

QString LevelPane::describe(int column, double y) const {
    const Picture& picture = *content().picture;
    // The row nearest to the frequency that the axis gives, so that the two figures belong
    // together.
    const double height_share = std::clamp((area().bottom() - y) / area().height(), 0.0, 1.0);
    const int row = qRound(height_share * (picture.rows() - 1));
    return tr("%1 Hz     %2 dB")
        .arg(yAxis->pixelToCoord(y), 0, 'f', 0)
        .arg(picture.at(column, row), 0, 'f', 1);
}

} // namespace auscult::ui

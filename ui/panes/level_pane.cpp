#include "ui/panes/level_pane.h"

#include "core/report/level_colours.h"
#include "core/support/round_step.h"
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
        painter.fillRect(area(), level_gradient({}).stops().constFirst().second);
        if (const auto& picture = content().picture) {
            const TimeSpan span = picture->columns.span();
            const double left = std::round(xAxis->coordToPixel(span.start_s));
            const double right = std::round(xAxis->coordToPixel(span.end_s));
            painter.drawImage(QRectF(left, area().top(), right - left, area().height()), image_);
        }
        paint_colour_bar(painter);
    });
}

void LevelPane::apply_theme() {
    Pane::apply_theme();
    style_axis(*yAxis2);
}

void LevelPane::content_changed() {
    const double top_db = top_level_db(content().full_scale);
    range_db_ = {top_db - content().range_db, top_db};
    yAxis2->setRange(range_db_);
    if (content().picture) {
        colour_in(*content().picture, top_db, content().range_db, image_);
        place_ticks(content().picture->style.band);
    }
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

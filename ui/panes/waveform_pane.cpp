#include "ui/panes/waveform_pane.h"

#include "core/dsp/levels.h"
#include "ui/widgets/theme.h"

namespace auscult::ui {

WaveformPane::WaveformPane(Timeline& timeline) : Pane(timeline, PictureKind::waveform) {
    yAxis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    connect(&timeline, &Timeline::height_changed, this, [this] {
        lay_out_axes();
        redraw();
    });
    add_painter("main", [this](QPainter& painter) {
        const Theme theme = Theme::current();
        painter.fillRect(QRectF(0, std::round(yAxis->coordToPixel(0)), width(), 1), theme.line);
        if (content().backdrop)
            paint_waveform(painter, *this, *content().backdrop, translucent(theme.original, 0.3F));
        if (content().picture)
            paint_waveform(painter, *this, *content().picture,
                           content().backdrop ? theme.accent : theme.original);
    });
}

void WaveformPane::lay_out_axes() {
    const double top = content().full_scale / (is_live() ? 1 : timeline().height_zoom());
    // The highest number of one digit that fits.
    const double decade = std::pow(10.0, std::floor(std::log10(top)));
    const double tick = std::floor(top / decade + 1e-6) * decade;
    yAxis->setRange(-1.05 * top, 1.05 * top);
    yAxis->ticker().staticCast<QCPAxisTickerText>()->setTicks(
        {-tick, 0, tick}, {QString::number(-tick), "0", tr("%1 FS").arg(tick)});
}

QString WaveformPane::describe(int column, double /*y*/) const {
    const Picture& picture = *content().picture;
    const double peak = std::max(-picture.at(column, 0), picture.at(column, 1));
    return tr("peak %1 dB").arg(amplitude_to_db(peak), 0, 'f', 1);
}

void paint_waveform(QPainter& painter, const TimePlot& plot, const Picture& picture,
                    const QColor& colour) {
    const Columns& columns = picture.columns;
    const double pixel = 1 / plot.devicePixelRatioF();
    const double spread = (plot.line_width() - 1) / 2;
    const auto x_of = [&](int column) {
        return std::round(plot.xAxis->coordToPixel(columns.start_of(column)) / pixel) * pixel;
    };
    const auto y_of = [&](float sample) {
        return std::clamp<double>(plot.yAxis->coordToPixel(sample), 0, plot.height());
    };
    for (int column = 0; column < columns.count; ++column) {
        const double left = std::max(x_of(column), 0.0);
        const double right =
            std::min<double>(std::max(x_of(column + 1), x_of(column) + pixel), plot.width());
        const double top = y_of(picture.at(column, 1));
        if (left < right)
            painter.fillRect(QRectF(left, top, right - left, y_of(picture.at(column, 0)) - top + 1)
                                 .adjusted(-spread, -spread, spread, spread),
                             colour);
    }
}

} // namespace auscult::ui

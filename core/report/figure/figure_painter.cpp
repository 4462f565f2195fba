#include "core/report/figure/figure_painter.h"

#include "core/report/drawing/colours.h"
#include "core/report/drawing/level_colours.h"
#include "core/report/drawing/waveform_shape.h"
#include "core/support/error.h"
#include "core/support/round_step.h"
#include "core/support/text.h"

namespace auscult {
namespace {

QString figure_number(double value) {
    return QString::number(value + 0.0, 'g', 5).replace('-', u'−');
}

std::vector<double> even_ticks(double low, double high, double most_count) {
    const double step = round_step((high - low) / std::max(most_count, 1.5));
    std::vector<double> ticks;
    for (auto i = std::llround(std::ceil(low / step - 1e-6));
         static_cast<double>(i) <= high / step + 1e-6; ++i)
        ticks.push_back(static_cast<double>(i) * step);
    return ticks;
}

/// Ink stands for sound, which is what prints best.
QImage in_grey(const Picture& picture, double top_db, double range_db) {
    QImage image(picture.columns.count, picture.rows(), QImage::Format_RGB32);
    for (int row = 0; row < image.height(); ++row) {
        for (int column = 0; column < image.width(); ++column) {
            const double fall = (top_db - picture.at(column, row)) / range_db;
            const int grey = qRound(255 * std::clamp(fall, 0.0, 1.0));
            image.setPixel(column, image.height() - 1 - row, qRgb(grey, grey, grey));
        }
    }
    return image;
}

class FigurePainter {
public:
    FigurePainter(QPainter& painter, const FigureOrder& order, const Mix& original,
                  Progress& progress)
        : painter_(painter), order_(order), progress_(progress), em_(10 * order.type_pt),
          full_scale_(full_scale_of(
              draw_picture(original, {}, Columns::across(order.span, 1000), progress))) {
        QFont font;
        font.setStyleStrategy(QFont::PreferNoShaping); // a ligature could not be searched for
        font.setPixelSize(qRound(em_));
        painter.setFont(font);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::LosslessImageRendering);
    }

    void paint(std::span<const FigureSound> sounds) {
        const bool is_stacked = order_.panes.size() == 1;
        const auto rows = static_cast<double>(is_stacked ? sounds.size() : order_.panes.size());
        const auto columns = static_cast<double>(is_stacked ? 1 : sounds.size());
        const double lane_em = order_.labels.empty() ? 0 : 1.7;
        const bool has_levels = order_.panes != std::vector{PictureKind::waveform};
        const QRectF room = QRectF({}, figure_size(order_)) -
                            QMarginsF(5.2, 1.9 + lane_em, has_levels ? 6 : 1.5, 3.3) * em_;
        const QSizeF gap = QSizeF(1.6, is_stacked ? 2.1 + lane_em : 1.2) * em_;
        const QSizeF cell((room.width() + gap.width()) / columns - gap.width(),
                          (room.height() + gap.height()) / rows - gap.height());
        if (cell.width() < 5 * em_ || cell.height() < 2.5 * em_)
            throw Error(Text::tr("the figure is too small for so many panes"));
        for (int i = 0; i < std::ssize(sounds); ++i) {
            for (int j = 0; j < std::ssize(order_.panes); ++j) {
                const QPoint place = is_stacked ? QPoint(0, i) : QPoint(i, j);
                const QRectF box(room.topLeft() + QPointF(place.x() * (cell + gap).width(),
                                                          place.y() * (cell + gap).height()),
                                 cell);
                const PictureKind kind = order_.panes[j];
                paint_pane(box, kind, sounds[i].mix);
                paint_value_axis(box, kind, place.x() == 0);
                paint_time_axis(box, place.y() + 1 == rows);
                if (j == 0)
                    paint_head({box.left(), box.top() - lane_em * em_, box.width(), 1.3 * em_},
                               sounds[i].title);
                if (kind != PictureKind::waveform && place.x() + 1 == columns)
                    paint_level_bar(box);
            }
        }
    }

private:
    [[nodiscard]] QPen rule() const { return {Qt::black, em_ / 16}; }

    [[nodiscard]] double width_of(const QString& text) const {
        return QFontMetricsF(painter_.font(), painter_.device()).horizontalAdvance(text);
    }

    void write(QPointF anchor, Qt::Alignment alignment, const QString& text) {
        const double width = width_of(text);
        const double left_share = alignment == Qt::AlignRight ? 1 : 0.5;
        painter_.drawText(
            anchor + QPointF(alignment == Qt::AlignLeft ? 0 : -left_share * width, 0.36 * em_),
            text);
    }

    /// The unit alone stands where the whole name has no room.
    void write_upright(QPointF middle, double room, const std::string& name, const QString& unit) {
        const QString whole = QString::fromStdString(name);
        const bool fits = width_of(whole) < room + em_;
        painter_.save();
        painter_.translate(middle);
        painter_.rotate(-90);
        write({}, Qt::AlignHCenter, fits ? whole : unit);
        painter_.restore();
    }

    /// The labels go in `box`, and the title above it.
    void paint_head(const QRectF& box, const std::string& title) {
        paint_label_lane(box);
        painter_.save();
        QFont bold = painter_.font();
        bold.setBold(true);
        painter_.setFont(bold);
        write(box.topLeft() - QPointF(0, 0.95 * em_), Qt::AlignLeft,
              QFontMetricsF(bold, painter_.device())
                  .elidedText(QString::fromStdString(title).simplified(), Qt::ElideRight,
                              box.width() + em_));
        painter_.restore();
    }

    [[nodiscard]] double x_of(const QRectF& box, double time_s) const {
        return box.left() +
               box.width() *
                   std::clamp((time_s - order_.span.start_s) / order_.span.seconds(), 0.0, 1.0);
    }

    [[nodiscard]] double y_of(const QRectF& box, PictureKind kind, double value) const {
        const auto [low, high] =
            kind == PictureKind::waveform ? Band{-full_scale_, full_scale_} : *order_.band;
        const double within = std::clamp(value, low, high);
        return box.bottom() - box.height() * (is_spaced_by_octaves(kind)
                                                  ? std::log(within / low) / std::log(high / low)
                                                  : (within - low) / (high - low));
    }

    [[nodiscard]] QImage image_of(const Picture& picture) const {
        const double top_db = top_level_db(full_scale_);
        if (order_.is_grey)
            return in_grey(picture, top_db, order_.range_db);
        QImage image;
        colour_in(picture, top_db, order_.range_db, image);
        return image;
    }

    void paint_pane(const QRectF& box, PictureKind kind, const Mix& sound) {
        const QSize dots =
            (box.size() * order_.dots_per_inch / figure_units_per_inch).toSize().expandedTo({2, 2});
        const Picture picture =
            draw_picture(sound, {kind, *order_.band, order_.window_s, std::min(dots.height(), 512)},
                         Columns::across(order_.span, std::min(dots.width(), 8000)), progress_);
        if (kind == PictureKind::waveform) {
            const QColor ink = order_.is_grey ? QColor(Qt::black) : Colours::of_look().accent;
            painter_.setPen(QPen(ink, 3, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
            painter_.setBrush(ink);
            painter_.drawPolygon(waveform_shape(box, picture, full_scale_));
        } else {
            painter_.drawImage(box, image_of(picture));
        }
        painter_.setBrush(Qt::NoBrush);
        if (kind != PictureKind::waveform)
            paint_boxes(box, kind);
        painter_.setPen(rule());
        painter_.drawRect(box);
    }

    /// The full height of `box` over the span. None if that is out of view.
    [[nodiscard]] std::optional<QRectF> place_of(const QRectF& box, TimeSpan span) const {
        if (span.end_s < order_.span.start_s || span.start_s > order_.span.end_s)
            return std::nullopt;
        return QRectF(QPointF(x_of(box, span.start_s), box.top()),
                      QPointF(x_of(box, span.end_s), box.bottom()));
    }

    void paint_boxes(const QRectF& box, PictureKind kind) {
        painter_.setPen(QPen(order_.is_grey ? Qt::black : Qt::white, em_ / 12, Qt::DashLine));
        for (const Label& label : order_.labels) {
            if (auto place = place_of(box, label.span); place && label.band) {
                place->setTop(label.band->high_hz > 0 ? y_of(box, kind, label.band->high_hz)
                                                      : box.top());
                place->setBottom(y_of(box, kind, label.band->low_hz));
                painter_.drawRect(*place);
            }
        }
    }

    /// A label is named where its name fits, or where the next one leaves room beside it.
    void paint_label_lane(const QRectF& lane) {
        for (const Label& label : order_.labels) {
            if (const auto place = place_of(lane, label.span)) {
                painter_.fillRect(*place, QColor(235, 235, 235));
                painter_.drawRect(*place);
            }
        }
        double free_to = lane.right();
        for (const Label& label : std::vector(order_.labels.rbegin(), order_.labels.rend())) {
            const auto place = place_of(lane, label.span);
            if (!place)
                continue;
            const QString text = QString::fromStdString(label.text).simplified();
            const double width = width_of(text) + 0.2 * em_;
            if (width < std::min(place->right(), free_to) - place->left())
                write({(place->left() + std::min(place->right(), free_to)) / 2, lane.center().y()},
                      Qt::AlignHCenter, text);
            else if (place->right() + width < free_to)
                write({place->right() + 0.2 * em_, lane.center().y()}, Qt::AlignLeft, text);
            free_to = place->left();
        }
    }

    [[nodiscard]] std::vector<double> value_ticks(PictureKind kind, double most_count) const {
        const auto [low_hz, high_hz] = *order_.band;
        if (kind == PictureKind::waveform)
            return even_ticks(-full_scale_, full_scale_, std::min(most_count, 5.0));
        if (!is_spaced_by_octaves(kind) || high_hz < 4 * low_hz)
            return even_ticks(low_hz, high_hz, most_count);
        std::vector ticks{round_step(low_hz)};
        const double least_ratio = std::pow(high_hz / low_hz, 0.7 / most_count);
        while (round_step(ticks.back() * least_ratio) <= high_hz)
            ticks.push_back(round_step(ticks.back() * least_ratio));
        return ticks;
    }

    void paint_value_axis(const QRectF& box, PictureKind kind, bool is_named) {
        for (const double value :
             value_ticks(kind, std::clamp(box.height() / (1.6 * em_), 2.0, 8.0))) {
            const QPointF end(box.left() - 0.3 * em_, y_of(box, kind, value));
            painter_.drawLine(QPointF(box.left(), end.y()), end);
            if (is_named)
                write(end - QPointF(0.2 * em_, 0), Qt::AlignRight, figure_number(value));
        }
        const bool is_waveform = kind == PictureKind::waveform;
        if (is_named)
            write_upright({0.9 * em_, box.center().y()}, box.height(),
                          is_waveform ? Text::tr("Amplitude") : Text::tr("Frequency (Hz)"),
                          is_waveform ? "" : "Hz");
    }

    void paint_time_axis(const QRectF& box, bool is_named) {
        for (const double time_s : even_ticks(order_.span.start_s, order_.span.end_s,
                                              std::min(box.width() / (3.5 * em_), 10.0))) {
            const QPointF end(x_of(box, time_s), box.bottom() + 0.3 * em_);
            painter_.drawLine(QPointF(end.x(), box.bottom()), end);
            if (is_named)
                write(end + QPointF(0, 0.7 * em_), Qt::AlignHCenter, figure_number(time_s));
        }
        if (is_named)
            write({box.center().x(), box.bottom() + 2.4 * em_}, Qt::AlignHCenter,
                  QString::fromStdString(Text::tr("Time (s)")));
    }

    void paint_level_bar(const QRectF& box) {
        const double top_db = top_level_db(full_scale_);
        const double foot_db = top_db - order_.range_db;
        Picture ramp = Picture::blank({PictureKind::spectrogram, {}, 0, 256}, {0, 1, 1});
        for (int row = 0; row < ramp.rows(); ++row)
            ramp.values[row] =
                static_cast<float>(foot_db + order_.range_db * row / (ramp.rows() - 1));
        const QRectF bar(box.right() + 0.7 * em_, box.top(), 0.8 * em_, box.height());
        painter_.drawImage(bar, image_of(ramp));
        painter_.drawRect(bar);
        for (const double level_db :
             even_ticks(foot_db, top_db, std::min(box.height() / (1.6 * em_), 6.0))) {
            const QPointF end(bar.right() + 0.3 * em_,
                              bar.top() + bar.height() * (top_db - level_db) / order_.range_db);
            painter_.drawLine(QPointF(bar.right(), end.y()), end);
            write(end + QPointF(0.2 * em_, 0), Qt::AlignLeft, figure_number(level_db));
        }
        write_upright({bar.right() + 3.7 * em_, bar.center().y()}, box.height(),
                      Text::tr("Level (dB)"), "dB");
    }

    QPainter& painter_;
    const FigureOrder& order_;
    Progress& progress_;
    double em_;
    double full_scale_;
};

} // namespace

QSizeF figure_size(const FigureOrder& order) {
    return QSizeF(order.width_mm, order.height_mm) * figure_units_per_inch / 25.4;
}

void paint_figure(QPainter& painter, const FigureOrder& order, const Mix& original,
                  std::span<const FigureSound> sounds, Progress& progress) {
    FigurePainter(painter, order, original, progress).paint(sounds);
}

} // namespace auscult

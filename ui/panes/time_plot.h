#pragma once

#include "core/analysis/source/assessability.h"
#include "core/audio/files/flaws.h"
#include "ui/panes/custom_plot.h"
#include "ui/state/session/timeline.h"

#include <optional>

namespace auscult::ui {

/// A plot along the timeline. All have the same side margins, so their areas line up to the pixel.
/// Each shows the cursor and the selection, and moves them with the mouse.
class TimePlot : public QCustomPlot {
    Q_OBJECT

public:
    explicit TimePlot(Timeline& timeline);

    /// Live, it shows the last seconds of the input, and the timeline has no say.
    void set_live(bool live);

    /// With its labels, under the area.
    void show_time_axis();
    /// Thicker when the window is being presented.
    [[nodiscard]] double line_width() const { return window()->isFullScreen() ? 3 : 1; }
    /// Marks them along the foot of the area.
    void set_flaws(const Flaws& flaws);
    [[nodiscard]] const Flaws& flaws() const { return flaws_; }

    /// Shades them. A lane also names what was heard there.
    void set_left_out(std::vector<UnusableStretch> stretches);
    [[nodiscard]] const std::vector<UnusableStretch>& left_out() const { return left_out_; }

    /// Where sound is drawn, in the widget's own coordinates.
    [[nodiscard]] QRect area() const { return axisRect()->rect(); }

protected:
    [[nodiscard]] Timeline& timeline() const { return timeline_; }
    [[nodiscard]] bool is_live() const { return is_live_; }
    [[nodiscard]] double time_at(const QPointF& point) const {
        return xAxis->pixelToCoord(point.x());
    }
    /// The full height of the area, over `span`.
    [[nodiscard]] QRectF rect_of(TimeSpan span) const;

    /// Has `paint` called, clipped to the area, whenever that layer is drawn.
    void add_painter(const QString& layer, std::function<void(QPainter&)> paint);
    /// Makes it a thin strip, with a row for each of the names at its left.
    void make_lane(const QStringList& row_names);
    /// The room above and below the area. That at the sides follows the font.
    void set_vertical_margins(int top, int bottom);
    [[nodiscard]] int lane_height() const { return fontMetrics().height() + 7; }
    /// For a change within the area. Live, that comes with every frame, and the axes are spared.
    void redraw();
    void redraw_with_axes() { replot(rpQueuedReplot); }
    void update_time_axis();
    void style_axis(QCPAxis& axis) const;

    [[nodiscard]] virtual TimeSpan shown_span() const;
    virtual void apply_theme();
    /// A press and release with no drag between.
    virtual void click_at(const QPointF& point);

    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Press {
        QPointF point;
        double time_s = 0;
        bool is_drag = false;
    };

    /// The area without the lines of the axes.
    [[nodiscard]] QRect inner_area() const;
    void fit_to_font();
    void paint_cursor(QPainter& painter) const;
    void paint_flaws(QPainter& painter) const;
    void paint_left_out(QPainter& painter) const;

    Timeline& timeline_;
    QMargins vertical_margins_;
    int lane_rows_ = 0;
    Flaws flaws_;
    std::vector<UnusableStretch> left_out_;
    bool is_live_ = false;
    std::optional<Press> press_;
};

} // namespace auscult::ui

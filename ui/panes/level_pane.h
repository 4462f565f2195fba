#pragma once

#include "ui/panes/pane.h"
#include "ui/state/library/annotations.h"

namespace auscult::ui {

/// Level by time and frequency, with its colour bar.
class LevelPane : public Pane {
    Q_OBJECT

public:
    LevelPane(Timeline& timeline, PictureKind kind);

    /// From then on it shows the labels that are boxes, and a drag with Ctrl selects one.
    void show_boxes_of(const Annotations& annotations);

Q_SIGNALS:
    /// The selection is a new box, and wants a word.
    void box_drawn();

protected:
    void picture_changed() override;
    void lay_out_axes() override;
    void apply_theme() override;
    [[nodiscard]] QString describe(int column, double y) const override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void place_ticks(Band band);
    void paint_picture(QPainter& painter) const;
    void paint_colour_bar(QPainter& painter) const;
    [[nodiscard]] QRectF box_of(TimeSpan span, Band band) const;
    void paint_boxes(QPainter& painter) const;

    const Annotations* annotations_ = nullptr;
    std::optional<QPointF> box_corner_; ///< Where a drag with Ctrl began.
    QImage image_;
};

} // namespace auscult::ui

#pragma once

#include "ui/panes/time_plot.h"
#include "ui/state/library/adjudication.h"

namespace auscult::ui {

/// People's labels, in a lane for each rater, with more rows where they overlap. Dragging on empty
/// lane makes one; dragging a label moves it, and dragging its end resizes it.
class LabelsLane : public TimePlot {
    Q_OBJECT

public:
    LabelsLane(Timeline& timeline, Annotations& annotations, const Adjudication& adjudication);

    [[nodiscard]] QRectF box_of(int index) const;

Q_SIGNALS:
    /// The selection was made in the lane, and wants a word.
    void dragged_out();
    void double_clicked();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Hold {
        int index = 0;
        bool moves_start = false;
        bool moves_end = false;
        QPointF pressed;
        std::optional<TimeSpan> dragged{};
    };

    [[nodiscard]] QString owner_of(const StoredLabel& stored) const;
    void arrange();
    [[nodiscard]] std::optional<Hold> hold_at(const QPointF& point) const;
    void hover(const QPointF& point);
    void paint_labels(QPainter& painter) const;

    Annotations& annotations_;
    const Adjudication& adjudication_;
    std::vector<int> rows_; ///< Of each label.
    std::optional<Hold> hold_;
    TimeSpan selection_at_press_;
};

} // namespace auscult::ui

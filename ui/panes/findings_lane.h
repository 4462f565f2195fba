#pragma once

#include "core/library/review.h"
#include "ui/panes/time_plot.h"

namespace auscult::ui {

/// A row of marks for each of the organ's kinds of finding, and the time axis under the panes.
/// Clicking a mark chooses it, and dragging either end adjusts it.
class FindingsLane : public TimePlot {
    Q_OBJECT

public:
    explicit FindingsLane(Timeline& timeline);

    /// `note` is written across the rows. `chosen_index` is -1 for none.
    void set_marks(Organ organ, std::vector<Mark> marks, int chosen_index, const QString& note);

    [[nodiscard]] QRectF box_of(const Mark& mark) const;

Q_SIGNALS:
    void chosen(int index);
    void adjusted(int index, auscult::TimeSpan span);

protected:
    void click_at(const QPointF& point) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Grip {
        int index = 0;
        bool is_start = false;
        double pressed_x = 0;
        bool has_moved = false;
    };

    [[nodiscard]] QRectF box_of(FindingKind kind, TimeSpan time) const;
    [[nodiscard]] std::optional<Grip> grip_at(const QPointF& point) const;
    void set_rows(Organ organ);
    void paint_marks(QPainter& painter) const;

    Organ organ_ = Organ::heart;
    std::vector<Mark> marks_;
    int chosen_index_ = -1;
    QString note_;
    std::optional<Grip> grip_;
};

} // namespace auscult::ui

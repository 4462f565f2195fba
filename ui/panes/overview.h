#pragma once

#include "core/library/review.h"
#include "core/pictures/picture.h"
#include "ui/panes/time_plot.h"

namespace auscult::ui {

/// The whole recording, with a frame around the part in view. Dragging moves the frame.
class Overview : public TimePlot {
    Q_OBJECT

public:
    static constexpr int picture_columns = 2000;

    explicit Overview(Timeline& timeline);

    void set_picture(std::shared_ptr<const Picture> picture, double full_scale);
    void set_marks(std::vector<Mark> marks);

protected:
    [[nodiscard]] TimeSpan shown_span() const override { return timeline().whole(); }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void paint(QPainter& painter) const;

    std::shared_ptr<const Picture> picture_;
    std::vector<Mark> marks_;
    double grip_s_ = 0; ///< How far into the frame the pointer holds it.
};

} // namespace auscult::ui

#pragma once

#include "core/analysis/lung/breath_segmentation.h"
#include "ui/panes/time_plot.h"

namespace auscult::ui {

/// Each breath, in and out.
class BreathsLane : public TimePlot {
    Q_OBJECT

public:
    explicit BreathsLane(Timeline& timeline);

    /// They are drawn `shift_s` later than their own times.
    void set_breaths(std::vector<Breath> breaths, double shift_s);
    [[nodiscard]] const std::vector<Breath>& breaths() const { return breaths_; }

private:
    void paint_breaths(QPainter& painter) const;

    std::vector<Breath> breaths_;
    double shift_s_ = 0;
};

} // namespace auscult::ui

#pragma once

#include "core/analysis/removal/removal.h"
#include "ui/panes/time_plot.h"

namespace auscult::ui {

/// How much the denoiser removed, along the timeline.
class RemovalLane : public TimePlot {
    Q_OBJECT

public:
    explicit RemovalLane(Timeline& timeline);

    /// Null for none.
    void set_removal(const Removal* removal);

Q_SIGNALS:
    /// A click asks to hear what was removed here.
    void picked(auscult::TimeSpan span);

protected:
    void click_at(const QPointF& point) override;

private:
    void paint_levels(QPainter& painter) const;

    std::vector<float> levels_db_;
    std::vector<TimeSpan> bursts_;
};

} // namespace auscult::ui

#pragma once

#include "core/analysis/heart/beats.h"
#include "ui/panes/time_plot.h"

namespace auscult::ui {

/// S1, systole, S2 and diastole, as the model hears them.
class BeatsLane : public TimePlot {
    Q_OBJECT

public:
    explicit BeatsLane(Timeline& timeline);

    /// They are drawn `shift_s` later than their own times.
    void set_phases(std::vector<HeartPhase> phases, double shift_s);
    [[nodiscard]] const std::vector<HeartPhase>& phases() const { return phases_; }
    [[nodiscard]] double shift_s() const { return shift_s_; }

private:
    void paint_phases(QPainter& painter) const;

    std::vector<HeartPhase> phases_;
    double shift_s_ = 0;
};

} // namespace auscult::ui

#pragma once

#include "core/audio/recording.h"
#include "ui/panes/time_plot.h"

namespace auscult::ui {

/// The ECG that was recorded beside the sound. It has no scale, since few files give one.
class EcgLane : public TimePlot {
    Q_OBJECT

public:
    explicit EcgLane(Timeline& timeline);

    /// It hides unless the recording has an ECG.
    void set_recording(std::shared_ptr<const Recording> recording);

private:
    void paint_trace(QPainter& painter) const;

    std::shared_ptr<const Recording> recording_;
};

} // namespace auscult::ui

#pragma once

#include "ui/panes/pane.h"

namespace auscult::ui {

class WaveformPane : public Pane {
    Q_OBJECT

public:
    explicit WaveformPane(Timeline& timeline);

protected:
    void lay_out_axes() override;
    [[nodiscard]] QString describe(int column, double y) const override;
};

/// Draws a bar from the lowest to the highest sample of each column.
void paint_waveform(QPainter& painter, const TimePlot& plot, const Picture& picture,
                    const QColor& colour);

} // namespace auscult::ui

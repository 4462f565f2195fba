#pragma once

#include "ui/state/analysis/shown_analysis.h"

#include <QLabel>

namespace auscult::ui {

class Actions;

/// What the sound is like: the typical beat and the rhythm of a heart, or the breaths, wheezes and
/// crackles of lungs. It has the means to correct them.
class MeasuresPanel : public QWidget {
    Q_OBJECT

public:
    MeasuresPanel(const ShownAnalysis& shown, const Actions& actions);

private:
    [[nodiscard]] const HeartDescription* heart() const;
    [[nodiscard]] QWidget* make_beat_part(const Actions& actions);
    [[nodiscard]] QWidget* make_rhythm_part();
    [[nodiscard]] QString hint() const;
    void paint_intervals(QPainter& painter, const QRectF& box) const;
    void refresh();

    const ShownAnalysis& shown_;
    QLabel* words_;
    QLabel* beat_name_;
    QLabel* rhythm_;
    QLabel* hint_;
    QWidget* beat_part_;
    QWidget* rhythm_part_;
    QWidget* swap_;
};

} // namespace auscult::ui

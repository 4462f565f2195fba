#pragma once

#include <QToolBar>

namespace auscult::ui {

class Actions;
class Workstation;

/// The top row: the input, playback, the organ and the denoiser.
class ControlBar : public QToolBar {
    Q_OBJECT

public:
    ControlBar(Workstation& station, const Actions& actions);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void add_input_picker(Workstation& station);
    void add_level_meter(const Workstation& station);
    void add_volume(Workstation& station);

    void add_strength(Workstation& station);

    QList<QAction*> captions_;
};

} // namespace auscult::ui

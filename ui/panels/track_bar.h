#pragma once

#include <QWidget>

namespace auscult::ui {

class Actions;
class Workstation;

/// The row above the panes: which track, the time, and how the panes draw.
class TrackBar : public QWidget {
    Q_OBJECT

public:
    TrackBar(Workstation& station, const Actions& actions);
};

} // namespace auscult::ui

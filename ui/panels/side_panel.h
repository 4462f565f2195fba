#pragma once

#include <QWidget>

namespace auscult::ui {

class Actions;
class Workstation;

/// Down the right of the window: the findings or the details, and under both the quality.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    SidePanel(Workstation& station, const Actions& actions);
};

} // namespace auscult::ui

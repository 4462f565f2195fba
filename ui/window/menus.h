#pragma once

#include <QMenuBar>

namespace auscult::ui {

class Actions;
class Workstation;

class Menus : public QMenuBar {
    Q_OBJECT

public:
    Menus(Workstation& station, const Actions& actions);

private:
    static void fill_outputs(QMenu& menu, Workstation& station);
};

} // namespace auscult::ui

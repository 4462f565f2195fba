#pragma once

#include <QMenuBar>

namespace auscult::ui {

class Actions;
class Workstation;

class Menus : public QMenuBar {
    Q_OBJECT

public:
    /// With `demo_commands`, there is a menu for them.
    Menus(Workstation& station, const Actions& actions, const QList<QAction*>& demo_commands);

private:
    static void fill_channels(QMenu& menu, Workstation& station);
    static void fill_languages(QMenu& menu, Workstation& station);
    static void fill_outputs(QMenu& menu, Workstation& station);
};

} // namespace auscult::ui

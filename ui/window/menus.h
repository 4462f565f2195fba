#pragma once

#include <QMenuBar>

namespace auscult::ui {

class Actions;

class Menus : public QMenuBar {
    Q_OBJECT

public:
    /// The menus that are made elsewhere.
    struct Submenus {
        QList<QMenu*> listen;
        QList<QMenu*> view;
        QMenu* networks = nullptr;
    };

    /// With `demo_commands`, there is a menu for them.
    Menus(const Actions& actions, const Submenus& submenus, const QList<QAction*>& demo_commands);
};

} // namespace auscult::ui

#pragma once

#include <QWidget>

namespace auscult::ui {

class Actions;

/// What an empty window says.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(const Actions& actions);
};

} // namespace auscult::ui

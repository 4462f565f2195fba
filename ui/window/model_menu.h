#pragma once

#include <QMenu>

namespace auscult::ui {

class Workstation;

/// Where the networks run, and with whose weights.
class ModelMenu : public QMenu {
    Q_OBJECT

public:
    ModelMenu(Workstation& station, QWidget* parent);

private:
    void ask_for_weights();

    Workstation& station_;
};

} // namespace auscult::ui

#pragma once

#include "core/library/exchange.h"
#include "ui/state/worker.h"

#include <QWidget>

namespace auscult::ui {

class Actions;
class Workstation;

/// Working with other raters: the user's own name, merging their exports, and how well all agree.
class Raters : public QObject {
    Q_OBJECT

public:
    Raters(Workstation& station, const Actions& actions, QWidget& window);

private:
    void ask_for_name();
    void ask_for_export();
    void merge(LibraryExport theirs);
    void show_agreement();

    Workstation& station_;
    QWidget& window_;
    Worker worker_;
};

} // namespace auscult::ui

#pragma once

#include "ui/library/labelling.h"
#include "ui/library/raters.h"
#include "ui/window/actions.h"
#include "ui/window/exports.h"

#include <QMainWindow>

class QStackedWidget;

namespace auscult::ui {

class PaneStack;

/// Lays the parts out. They talk to the workstation, not to each other.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `station` must outlive the window.
    explicit MainWindow(Workstation& station);

Q_SIGNALS:
    /// Once, when the window has first been painted: the time to start anything slow.
    void appeared();

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] QWidget* make_stage();
    void connect_actions();
    void ask_for_files();
    void ask_for_folder();
    void update_page();

    Workstation& station_;
    Actions actions_;
    Exports exports_;
    Labelling labelling_;
    Raters raters_;
    PaneStack* panes_;
    QStackedWidget* pages_;
    QWidget* recordings_;
    QWidget* side_panel_;
    bool has_appeared_ = false;
};

} // namespace auscult::ui

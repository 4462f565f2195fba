#pragma once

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
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] QWidget* make_stage();
    [[nodiscard]] QWidget* make_side_panel();
    void add_status_bar();
    [[nodiscard]] QString describe_source() const;
    [[nodiscard]] QString describe_networks() const;
    void connect_actions();
    void ask_for_files();
    void update_page();

    Workstation& station_;
    Actions actions_;
    Exports exports_;
    PaneStack* panes_;
    QStackedWidget* pages_;
    QWidget* recordings_;
    QWidget* side_panel_;
    bool has_appeared_ = false;
};

} // namespace auscult::ui

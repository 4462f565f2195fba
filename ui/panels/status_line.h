#pragma once

#include <QStatusBar>

namespace auscult::ui {

class PaneStack;
class Workstation;

/// What the pointer is on or the window is showing, where the networks run, and what Auscult is
/// not.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    StatusLine(Workstation& station, const PaneStack& panes);

private:
    [[nodiscard]] QString describe_source() const;
    [[nodiscard]] QString describe_networks() const;

    const Workstation& station_;
};

} // namespace auscult::ui

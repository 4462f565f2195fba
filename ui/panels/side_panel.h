#pragma once

#include <QWidget>

namespace auscult::ui {

class Actions;

/// Down the right of the window: the findings or the details, and under both the quality.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    /// It becomes the parent of the panels.
    SidePanel(QWidget* denoiser, QWidget* findings, QWidget* measures, QWidget* details,
              QWidget* quality, const Actions& actions);
};

} // namespace auscult::ui

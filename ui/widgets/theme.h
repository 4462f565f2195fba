#pragma once

#include "core/report/drawing/colours.h"

#include <QString>

class QPalette;

namespace auscult::ui {

struct Theme : Colours {
    /// The one that the application has now.
    [[nodiscard]] static Theme current();
};

[[nodiscard]] bool is_dark(const QPalette& palette);

/// Restyles the whole application.
void apply_theme(bool dark);

/// Lifts the application's style sheet while it lives. Under one, Qt restyles a widget and all its
/// children each time they get a new parent, which doubles the time to build a window.
class StyleSheetPause {
public:
    StyleSheetPause();
    ~StyleSheetPause();
    Q_DISABLE_COPY_MOVE(StyleSheetPause)

private:
    QString sheet_;
};

} // namespace auscult::ui

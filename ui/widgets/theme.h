#pragma once

#include "core/report/colours.h"

class QPalette;

namespace auscult::ui {

struct Theme : Colours {
    /// The one that the application has now.
    [[nodiscard]] static Theme current();
};

[[nodiscard]] bool is_dark(const QPalette& palette);

/// Restyles the whole application.
void apply_theme(bool dark);

} // namespace auscult::ui

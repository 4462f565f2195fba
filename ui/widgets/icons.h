#pragma once

#include <QIcon>

namespace auscult::ui {

/// resources/icons/NAME.svg in the theme's colours. On a checked button it takes the button's ink.
[[nodiscard]] QIcon icon(const QString& name);

} // namespace auscult::ui

#pragma once

#include "core/labels/label.h"

namespace auscult {

/// Sonic Visualiser's .svl, of instants, values, texts, regions, notes or boxes. Throws a
/// line_error().
[[nodiscard]] LabelSet parse_svl(const std::string& text);

} // namespace auscult

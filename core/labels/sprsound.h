#pragma once

#include "core/labels/label.h"

namespace auscult {

/// Throws an Error that names the line or the event at fault.
[[nodiscard]] LabelSet parse_sprsound(const std::string& text);

/// "normal", "wheeze" and "both" take SPRSound's words, with ours beside them as "label".
[[nodiscard]] std::string to_sprsound(const LabelSet& set);

} // namespace auscult

#pragma once

#include "core/labels/label.h"

namespace auscult {

/// ELAN's .eaf. An annotation that refers to another takes its times. Throws a line_error().
[[nodiscard]] LabelSet parse_eaf(const std::string& text);

/// EAF 3.0. A tier cannot overlap itself, so such labels go on further tiers, called "NAME #2".
[[nodiscard]] std::string to_eaf(const LabelSet& set);

} // namespace auscult

#pragma once

#include "core/labels/label.h"

namespace auscult {

/// What the third column of a table with no header holds, if it holds only the numbers 0 to 4.
enum class ThirdColumn { unknown, heart_state };

/// Reads the formats that have a row for each label: Audacity's, CSV, Sonic Visualiser's, ICBHI's
/// and CirCor's. Throws an Error that names the line at fault.
[[nodiscard]] LabelSet parse_label_table(const std::string& text, ThirdColumn third);

} // namespace auscult

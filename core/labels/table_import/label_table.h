#pragma once

#include "core/labels/table_import/label_columns.h"

namespace auscult {

/// Reads the formats that have a row for each label: Audacity's, CSV, Sonic Visualiser's, ELAN's,
/// Raven's, HF_Lung's, ICBHI's and CirCor's. Throws an Error that names the line at fault.
[[nodiscard]] ParsedLabels parse_label_table(const std::string& text, ThirdColumn third,
                                             const LabelContext& context);

} // namespace auscult

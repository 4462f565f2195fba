#pragma once

#include "core/support/table.h"

namespace auscult {

/// Seconds, or a clock's time such as 1:02.5.
[[nodiscard]] std::optional<double> parse_time(const std::string& text);

struct LabelRows {
    std::vector<TableRow> rows;
    char separator = '\t';
};

/// Splits a label file at the separator that yields the most times, since a label's own text may
/// hold any of the others. Comments are left out.
[[nodiscard]] LabelRows split_label_rows(const std::string& text);

} // namespace auscult

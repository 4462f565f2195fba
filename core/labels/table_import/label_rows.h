#pragma once

#include "core/support/table.h"

namespace auscult {

/// Seconds, or a clock's time such as 1:02.5.
[[nodiscard]] std::optional<double> parse_time(const std::string& text);

/// Empty beyond the row's end.
[[nodiscard]] std::string cell_of(const TableRow& row, std::size_t column);

[[nodiscard]] std::optional<double> time_in(const TableRow& row, std::size_t column);

struct LabelRows {
    std::vector<TableRow> rows;
    char separator = '\t';
};

/// Splits a label file at the separator that yields the most times, since a label's own text may
/// hold any of the others. Comments are left out.
[[nodiscard]] LabelRows split_label_rows(const std::string& text);

} // namespace auscult

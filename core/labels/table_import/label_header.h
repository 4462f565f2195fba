#pragma once

#include "core/labels/table_import/label_columns.h"

#include <span>

namespace auscult {

/// The columns that a row names, or none if it is no header of labels. Throws a line_error() if
/// two have one name.
[[nodiscard]] std::optional<LabelColumns> columns_in_header(const TableRow& header);

/// Finds the text among the columns whose names say nothing, by what the rows hold. Throws a
/// LabelQuestion if several could be it, or if one of them could be the labels' end.
void place_unknown_columns(const TableRow& header, std::span<const TableRow> rows,
                           const LabelContext& context, LabelColumns& columns);

} // namespace auscult

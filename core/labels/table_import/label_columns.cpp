#include "core/labels/table_import/label_columns.h"

#include "core/labels/label_text.h"
#include "core/labels/table_import/label_header.h"
#include "core/labels/table_import/label_shapes.h"

#include <algorithm>

namespace auscult {
namespace {

/// A row with a number in either time column is data, so a mistyped first row is not dropped.
bool is_data(const TableRow& row, char separator) {
    const auto is_time = [](const std::string& cell) { return parse_time(cell).has_value(); };
    return time_in(row, 0) || (time_in(row, 1) && time_in(row, 2)) ||
           (separator != ' ' && row.cells.size() > 2 &&
            (time_in(row, 1) || std::ranges::count_if(row.cells, is_time) > 1));
}

/// A title fills one cell, or is a sentence. A header has a cell over each column.
bool is_unknown_header(const TableRow& row, const TableRow& data, char separator) {
    const bool fills_cells = row.cells.size() > 1 && !row.cells[1].empty();
    return fills_cells &&
           (row.cells.size() == data.cells.size() || (separator != ' ' && row.cells.size() > 2));
}

} // namespace

LabelColumns take_label_columns(LabelRows& table, ThirdColumn third, const LabelContext& context) {
    std::vector<TableRow>& rows = table.rows;
    const auto first = std::ranges::find_if(
        rows, [&](const TableRow& row) { return is_data(row, table.separator); });
    if (!context.columns.empty()) {
        const auto columns = columns_in_header({1, context.columns});
        if (!columns)
            throw Error(Text::tr("the columns must include \"start\" and one more that is known"));
        rows.erase(rows.begin(), first);
        return *columns;
    }
    for (auto row = rows.begin(); row != rows.end() && !(time_in(*row, 0) && time_in(*row, 1));
         ++row) {
        if (auto columns = columns_in_header(*row)) {
            const TableRow header = *row;
            rows.erase(rows.begin(), row);
            std::erase_if(rows, [&](const TableRow& other) { return other.cells == header.cells; });
            place_unknown_columns(header, rows, context, *columns);
            return *columns;
        }
    }
    if (first == rows.end())
        throw line_error(rows.front().line, Text::tr("these are not labels: no row starts with a "
                                                     "time in seconds"));
    if (first != rows.begin() && is_unknown_header(first[-1], *first, table.separator))
        throw LabelQuestion(
            line_error(first[-1].line,
                       filled(Text::tr("the header that starts with \"{}\" is not understood. What "
                                       "do the columns hold?"),
                              first[-1].cells[0]))
                .what(),
            {reading_with_columns(Text::tr("Start, end and text"), "start,end,label", context),
             reading_with_columns(Text::tr("Start, duration and text"), "start,duration,label",
                                  context),
             reading_with_columns(Text::tr("Time, value and text"), "time,value,label", context)});
    rows.erase(rows.begin(), first);
    return columns_by_shape(table, third, context);
}

LabelReading reading_with_columns(const std::string& words, const std::string& headings,
                                  LabelContext context) {
    context.columns = parse_table(headings, ',').front().cells;
    return {words, "--columns " + headings, std::move(context)};
}

} // namespace auscult

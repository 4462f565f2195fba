#include "core/labels/table_import/label_rows.h"

#include "core/support/error.h"

#include <algorithm>
#include <sstream>

namespace auscult {
namespace {

/// Audacity writes six decimals, which no spreadsheet keeps, and never quotes.
bool is_from_audacity(const std::string& text) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        const std::string first = trimmed(line.substr(0, line.find('\t')));
        if (line.find('\t') < line.size() && parse_number(first))
            return first.size() > 6 && first.find_first_of(".,") < first.size() - 6;
    }
    return false;
}

std::int64_t count_times(const std::vector<TableRow>& rows) {
    std::int64_t count = 0;
    for (const TableRow& row : rows)
        count +=
            std::min<std::int64_t>(2, std::ranges::count_if(row.cells, [](const std::string& cell) {
                                       return !cell.ends_with(',') && parse_time(cell);
                                   }));
    return count;
}

LabelRows split_best(const std::string& text) {
    // Raven does not quote either.
    if (is_from_audacity(text) || text.starts_with("Selection\tView\t"))
        return {parse_table(text, '\t', Quoting::none), '\t'};
    LabelRows best;
    std::pair<std::int64_t, std::size_t> most{-1, 0};
    std::optional<std::string> failure;
    for (const char separator : {'\t', ';', ',', '|', ' '}) {
        try {
            std::vector<TableRow> rows = parse_table(text, separator);
            const std::int64_t times = count_times(rows);
            // With no times at all there may still be a header.
            const std::pair merit(times, times > 0 || rows.empty() ? 0 : rows.back().cells.size());
            if (merit > most)
                std::tie(most, best) = std::pair(merit, LabelRows{std::move(rows), separator});
        } catch (const Error& error) {
            failure = failure.value_or(error.what());
        }
    }
    if (failure && most.first < std::ssize(best.rows))
        throw Error(*failure);
    return best;
}

} // namespace

std::optional<double> parse_time(const std::string& text) {
    if (std::ranges::count(text, ':') > 2)
        return std::nullopt;
    std::size_t colon = text.find(':');
    std::optional<double> total = parse_number(text.substr(0, colon));
    while (colon != std::string::npos) {
        const std::size_t start = colon + 1;
        colon = text.find(':', start);
        const auto sixtieths = parse_number(text.substr(start, colon - start));
        if (!total || !sixtieths || text.find('-') < text.size() || *sixtieths >= 60)
            return std::nullopt;
        total = 60 * *total + *sixtieths;
    }
    return total;
}

std::string cell_of(const TableRow& row, std::size_t column) {
    return column < row.cells.size() ? row.cells[column] : "";
}

std::optional<double> time_in(const TableRow& row, std::size_t column) {
    return parse_time(cell_of(row, column));
}

LabelRows split_label_rows(const std::string& text) {
    LabelRows table = split_best(text);
    // Comments, but not a spreadsheet's "#N/A", a label that is first in its row, or a header.
    std::erase_if(table.rows, [&](const TableRow& row) {
        const bool has_cells = row.cells.size() > 2 && !(row.cells[1] + row.cells[2]).empty();
        return row.cells[0].starts_with('#') && (table.separator == ' ' || !has_cells);
    });
    for (TableRow& row : table.rows)
        while (row.cells.back().empty())
            row.cells.pop_back();
    return table;
}

} // namespace auscult

#include "core/corpus/heart_states.h"

#include "core/support/error.h"
#include "core/support/table.h"

#include <fmt/core.h>

#include <algorithm>

namespace auscult {

std::vector<TimeSpan> read_heart_spans(const IndexEntry& entry,
                                       std::initializer_list<HeartState> states) {
    const auto file = entry.labels(".tsv").value_or("");
    if (file.empty() || (std::filesystem::exists(file) && std::filesystem::is_empty(file)))
        return {};
    std::vector<TimeSpan> spans;
    bool past_titles = false;
    for (const TableRow& row : read_table(file)) {
        const auto number = [&](std::size_t column) {
            return column < row.cells.size() ? parse_number(row.cells[column]) : std::nullopt;
        };
        past_titles = past_titles || number(0) || number(1);
        if (!past_titles)
            continue;
        const double state = number(2).value_or(-1);
        if (!number(0) || !number(1) || state < 0 || state > 4 || state != std::round(state))
            throw FileError(file, fmt::format("line {}: it needs a start, an end and a state from "
                                              "0 to 4",
                                              row.line));
        if (std::ranges::count(states, static_cast<HeartState>(state)) > 0)
            spans.push_back({*number(0), *number(1)});
    }
    return spans;
}

} // namespace auscult

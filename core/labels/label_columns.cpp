#include "core/labels/label_columns.h"

#include "core/labels/label_text.h"

#include <algorithm>
#include <regex>

namespace auscult {
namespace {

struct ColumnName {
    LabelField field;
    std::vector<std::string_view> words; ///< The first wins over any other in the same header.
};

const std::vector<ColumnName>& column_names() {
    using enum LabelField;
    static const std::vector<ColumnName> names{
        {start, {"start", "begin", "onset", "from", "tmin", "xmin", "time"}},
        {end, {"end", "stop", "offset", "to", "tmax", "xmax", "finish"}},
        {duration, {"duration", "length"}},
        {label, {"label", "labels", "text", "annotation", "name", "type", "class", "description"}},
        {crackle, {"crackle", "crackles"}},
        {wheeze, {"wheeze", "wheezes"}},
        {state, {"state"}},
        {tier, {"tier"}},
        {low_hz, {"lowhz", "extentstart"}},
        {high_hz, {"highhz", "extentend"}},
        {value, {"value"}},
        {author, {"author", "rater"}},
        {made_at, {"madeat"}},
        {recording_s, {"recordingseconds"}},
        {record_type, {"recordannotation"}}};
    return names;
}

/// Whether a heading such as "Start time (ms)" is this word, and then whether it is in ms.
std::optional<bool> matches_heading(const std::string& heading, std::string_view word) {
    std::string letters = lower_case(heading);
    std::erase_if(letters, [](char letter) { return letter < 'a' || letter > 'z'; });
    if (!letters.starts_with(word))
        return std::nullopt;
    static const std::regex ending("(?:time)?(?:in)?(?:s|secs?|seconds|(ms|msec|milliseconds))?");
    std::smatch parts;
    const std::string rest = letters.substr(word.size(), 32);
    return std::regex_match(rest, parts, ending) ? std::optional(parts[1].matched) : std::nullopt;
}

void place_column(const TableRow& header, const ColumnName& name, LabelColumns& columns) {
    for (const std::string_view word : name.words) {
        for (std::size_t i = 0; i < header.cells.size(); ++i) {
            const auto is_in_ms = matches_heading(header.cells[i], word);
            if (!is_in_ms)
                continue;
            if (!columns.places.try_emplace(name.field, i).second)
                throw line_error(header.line, filled(Text::tr("two columns are called \"{}\""),
                                                     header.cells[i]));
            if (*is_in_ms)
                columns.in_milliseconds.insert(name.field);
        }
        if (columns.has(name.field))
            return;
    }
}

std::optional<LabelColumns> columns_in_header(const TableRow& row) {
    using enum LabelField;
    if (std::ranges::any_of(row.cells,
                            [](const auto& cell) { return parse_time(cell).has_value(); }))
        return std::nullopt;
    LabelColumns columns{{}, row.cells.size()};
    for (const ColumnName& name : column_names())
        place_column(row, name, columns);
    if (!columns.has(start) && columns.has(label) && lower_case(row.cells[0]) == "frame")
        throw line_error(row.line, Text::tr("the times are in frames. Export them in seconds"));
    if (!columns.has(start) || columns.places.size() < 2)
        return std::nullopt;
    const bool has_text = columns.has(label) || columns.has(state) || columns.has(crackle);
    if (!has_text && columns.count > columns.places.size())
        throw line_error(row.line, Text::tr("no column is called \"label\""));
    return columns;
}

LabelColumns in_order(std::initializer_list<LabelField> fields) {
    LabelColumns columns{{}, fields.size()};
    for (const LabelField field : fields)
        columns.places.emplace(field, columns.places.size());
    return columns;
}

std::optional<double> number_in(const TableRow& row, std::size_t column) {
    return column < row.cells.size() ? parse_time(row.cells[column]) : std::nullopt;
}

/// CirCor's rows touch, and mostly go round the four states. Numbered labels do neither.
bool goes_round_heart_states(std::span<const TableRow> rows) {
    std::size_t following = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const double last = number_in(rows[i - 1], 2).value_or(-1);
        const double state = number_in(rows[i], 2).value_or(-1);
        const double gap_s =
            number_in(rows[i], 0).value_or(-1) - number_in(rows[i - 1], 1).value_or(1);
        following += std::abs(gap_s) < 0.02 &&
                     (state == std::fmod(last, 4) + 1 || (last == 0) != (state == 0));
    }
    return following > 0 && 2 * following >= rows.size();
}

LabelColumns columns_by_shape(const LabelRows& table, ThirdColumn third) {
    using enum LabelField;
    std::vector<TableRow> rows = table.rows;
    std::erase_if(rows, [](const TableRow& row) { return row.cells[0] == "\\"; });
    const auto most = [&](const auto& holds) {
        return 2 * std::ranges::count_if(rows, holds) >= std::ssize(rows);
    };
    const auto is_up_to = [](const TableRow& row, std::size_t column, double highest) {
        const double number = number_in(row, column).value_or(-1);
        return number >= 0 && number <= highest && number == std::round(number);
    };
    if (most([&](const auto& row) { return is_up_to(row, 2, 1) && is_up_to(row, 3, 1); }))
        return in_order({start, end, crackle, wheeze});
    if (most([&](const auto& row) { return row.cells.size() == 3 && is_up_to(row, 2, 4); }) &&
        (third == ThirdColumn::heart_state || goes_round_heart_states(rows)))
        return in_order({start, end, state});
    if (std::ranges::none_of(rows, [](const auto& row) { return number_in(row, 1).has_value(); }) &&
        most([](const auto& row) { return row.cells.size() <= 2; }))
        return in_order({start, label});
    // Sonic Visualiser's regions, unless the third number is the second less the first.
    if (table.separator != ' ' &&
        most([](const auto& row) { return row.cells.size() == 4 && number_in(row, 2); })) {
        const auto has_end = [](const TableRow& row) {
            return std::abs(number_in(row, 0).value_or(0) + number_in(row, 2).value_or(0) -
                            number_in(row, 1).value_or(0)) < 2e-3;
        };
        return std::ranges::all_of(rows, has_end) ? in_order({start, end, duration, label})
                                                  : in_order({start, value, duration, label});
    }
    LabelColumns columns = in_order({start, end, label});
    columns.has_open_text = table.separator == ' ' || table.separator == '\t';
    columns.is_from_spreadsheet = !columns.has_open_text;
    return columns;
}

} // namespace

LabelColumns take_label_columns(LabelRows& table, ThirdColumn third) {
    std::vector<TableRow>& rows = table.rows;
    for (auto row = rows.begin(); row != rows.end() && !(number_in(*row, 0) && number_in(*row, 1));
         ++row) {
        if (const auto columns = columns_in_header(*row)) {
            const std::vector<std::string> header = row->cells;
            rows.erase(rows.begin(), row);
            std::erase_if(rows, [&](const TableRow& other) { return other.cells == header; });
            return *columns;
        }
    }
    // A row with a number in either time column is data, so a mistyped first row is not dropped.
    const auto first = std::ranges::find_if(rows, [&](const TableRow& row) {
        return number_in(row, 0) ||
               (number_in(row, 1) && row.cells.size() > 2 && table.separator != ' ');
    });
    if (first == rows.end())
        throw line_error(rows.front().line, Text::tr("these are not labels: no row starts with a "
                                                     "time in seconds"));
    rows.erase(rows.begin(), first);
    return columns_by_shape(table, third);
}

} // namespace auscult

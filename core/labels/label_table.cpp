#include "core/labels/label_table.h"

#include "core/labels/label_columns.h"
#include "core/labels/label_text.h"

#include <algorithm>

namespace auscult {
namespace {

/// One row, read through the columns.
class LabelRow {
public:
    LabelRow(const TableRow& row, const LabelColumns& columns) : row_(row), columns_(columns) {}

    [[nodiscard]] std::string cell(LabelField field) const {
        const auto place = columns_.places.find(field);
        return place != columns_.places.end() && place->second < row_.cells.size()
                   ? row_.cells[place->second]
                   : "";
    }

    [[nodiscard]] std::optional<double> number(LabelField field) const {
        if (cell(field).empty())
            return std::nullopt;
        if (const auto value = parse_number(cell(field)))
            return value;
        throw line_error(row_.line, filled(Text::tr("\"{}\" is not a number"), cell(field)));
    }

    [[nodiscard]] TimeSpan span() const {
        using enum LabelField;
        const double start_s = seconds(start);
        double end_s = start_s;
        if (columns_.has(end))
            end_s = seconds(end);
        else if (!cell(duration).empty())
            end_s += seconds(duration);
        return checked_span(row_.line, start_s, end_s);
    }

    /// None for a stretch that CirCor leaves unlabelled.
    [[nodiscard]] std::optional<std::string> text() const {
        using enum LabelField;
        if (columns_.has(crackle) && columns_.has(wheeze) && !columns_.has(label))
            return std::string(id_of(label_of(flag(crackle), flag(wheeze))));
        if (columns_.has(state) && !columns_.has(label) && !heart_state_called(cell(state))) {
            const int value = whole_number(state, 4);
            return value == 0 ? std::nullopt : std::optional(std::string(heart_state_ids[value]));
        }
        std::string words = cell(columns_.has(label) ? label : state);
        for (std::size_t i = columns_.count; i < row_.cells.size(); ++i)
            words += ' ' + row_.cells[i];
        return columns_.is_from_spreadsheet ? without_formula_guard(words) : words;
    }

private:
    [[nodiscard]] double seconds(LabelField field) const {
        if (const auto time = parse_time(cell(field)))
            return *time * (columns_.in_milliseconds.contains(field) ? 1e-3 : 1);
        throw line_error(row_.line, cell(field).empty()
                                        ? Text::tr("a time is missing")
                                        : filled(Text::tr("\"{}\" is not a time"), cell(field)));
    }

    [[nodiscard]] int whole_number(LabelField field, int highest) const {
        const double value = parse_number(cell(field)).value_or(-1);
        if (value < 0 || value > highest || value != std::round(value))
            throw line_error(row_.line,
                             filled(Text::tr("\"{}\" is not a whole number from 0 to {}"),
                                    cell(field), highest));
        return static_cast<int>(value);
    }

    [[nodiscard]] bool flag(LabelField field) const {
        const std::string word = lower_case(cell(field));
        if (word == "true" || word == "yes" || word == "false" || word == "no")
            return word == "true" || word == "yes";
        return whole_number(field, 1) == 1;
    }

    const TableRow& row_;
    const LabelColumns& columns_;
};

/// Audacity puts a label's frequencies on a row of their own, under it.
void read_frequency_row(const TableRow& row, LabelSet& set) {
    const auto low_hz = row.cells.size() == 3 ? parse_number(row.cells[1]) : std::nullopt;
    const auto high_hz = row.cells.size() == 3 ? parse_number(row.cells[2]) : std::nullopt;
    if (set.labels.empty() || !low_hz || !high_hz)
        throw line_error(row.line, Text::tr("a row that starts with a backslash needs two "
                                            "frequencies, and a label above it"));
    set.labels.back().band = Band{*low_hz, *high_hz};
}

void read_label_row(const TableRow& cells, const LabelColumns& columns, LabelSet& set) {
    using enum LabelField;
    if (cells.cells.size() > columns.count && !columns.has_open_text)
        throw line_error(cells.line,
                         filled(Text::tr("it has {} cells, not {}. If the numbers have decimal "
                                         "commas, separate the cells with semicolons; if the label "
                                         "holds a comma, put it in quotation marks"),
                                cells.cells.size(), columns.count));
    const LabelRow row(cells, columns);
    const TimeSpan span = row.span();
    const auto words = [&](LabelField field) { return without_formula_guard(row.cell(field)); };
    if (const auto duration_s = row.number(recording_s))
        set.duration_s = checked_span(cells.line, 0, *duration_s).end_s;
    if (!row.cell(record_type).empty())
        set.record_type = words(record_type);
    const auto text = row.text();
    if (!text) {
        set.duration_s = std::max(set.duration_s, span.end_s);
        return;
    }
    set.labels.push_back(
        {span, *text, words(tier), {}, row.number(value), words(author), words(made_at)});
    if (row.number(low_hz) || row.number(high_hz))
        set.labels.back().band =
            Band{row.number(low_hz).value_or(-1), row.number(high_hz).value_or(-1)};
}

} // namespace

LabelSet parse_label_table(const std::string& text, ThirdColumn third) {
    LabelRows table = split_label_rows(text);
    LabelSet set;
    if (table.rows.empty())
        return set;
    const LabelColumns columns = take_label_columns(table, third);
    for (const TableRow& row : table.rows)
        row.cells[0] == "\\" ? read_frequency_row(row, set) : read_label_row(row, columns, set);
    return set;
}

} // namespace auscult

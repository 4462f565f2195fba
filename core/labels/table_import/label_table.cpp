#include "core/labels/table_import/label_table.h"

#include "core/labels/label_meaning.h"
#include "core/labels/label_text.h"
#include "core/labels/table_import/label_shapes.h"

#include <algorithm>

namespace auscult {
namespace {

std::string hf_lung_word(const std::string& code) {
    static const std::map<std::string, std::string> words{
        {"i", "inspiration"}, {"e", "expiration"},    {"d", "crackle"},
        {"wheeze", "wheeze"}, {"rhonchi", "rhonchi"}, {"stridor", "stridor"}};
    const auto found = words.find(lower_case(code));
    return found == words.end() ? code : found->second;
}

/// One row, read through the columns.
class LabelRow {
public:
    LabelRow(const TableRow& row, const LabelColumns& columns, const LabelContext& context)
        : row_(row), columns_(columns), context_(context) {}

    [[nodiscard]] std::string cell(LabelField field) const {
        const auto place = columns_.places.find(field);
        return place != columns_.places.end() ? cell_of(row_, place->second) : "";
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
        // Raven counts its times through a whole sequence of files.
        const double shift_s = cell(file_offset).empty() ? 0 : seconds(file_offset) - start_s;
        return checked_span(row_.line, start_s + shift_s, end_s + shift_s);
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
        if (columns_.is_hf_lung)
            return hf_lung_word(words);
        for (std::size_t i = columns_.count; i < row_.cells.size(); ++i)
            words += ' ' + row_.cells[i];
        return columns_.is_from_spreadsheet ? without_formula_guard(words) : words;
    }

private:
    [[nodiscard]] double seconds(LabelField field) const {
        if (const auto time = parse_time(cell(field)))
            return cell(field).find(':') == std::string::npos ? *time / ticks_per_second(field)
                                                              : *time;
        throw line_error(row_.line, cell(field).empty()
                                        ? Text::tr("a time is missing")
                                        : filled(Text::tr("\"{}\" is not a time"), cell(field)));
    }

    /// A heading with no unit has that of the start.
    [[nodiscard]] double ticks_per_second(LabelField field) const {
        TimeUnit unit = context_.unit.value_or(TimeUnit::seconds);
        for (const LabelField stated : {LabelField::end, LabelField::start, field})
            if (columns_.units.contains(stated))
                unit = columns_.units.at(stated);
        if (unit != TimeUnit::samples)
            return unit == TimeUnit::seconds ? 1 : 1000;
        // Samples are whole, so 1,600 and 1.600 are not fractions; but 800.000 could be either.
        if (const std::string text = cell(field);
            text.size() > 4 && text.size() < 8 && text.find_first_of(".,") == text.size() - 4)
            throw line_error(
                row_.line,
                filled(
                    Text::tr("\"{}\" is unclear as a count of samples. Write it with no separator"),
                    text));
        if (!context_.rate_hz)
            throw Error(Text::tr("its times are in samples, and the rate is not known. Put it "
                                 "beside its recording, or give --rate"));
        return *context_.rate_hz;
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
    const LabelContext& context_;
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

void read_label_row(const TableRow& cells, const LabelColumns& columns, const LabelContext& context,
                    LabelSet& set) {
    using enum LabelField;
    if (cells.cells.size() > columns.count && !columns.has_open_text)
        throw line_error(cells.line,
                         filled(Text::tr("it has {} cells, not {}. If the numbers have decimal "
                                         "commas, separate the cells with semicolons; if the label "
                                         "holds a comma, put it in quotation marks"),
                                cells.cells.size(), columns.count));
    const LabelRow row(cells, columns, context);
    const TimeSpan span = row.span();
    const auto words = [&](LabelField field) { return without_formula_guard(row.cell(field)); };
    if (const auto duration_s = row.number(recording_s))
        set.duration_s = checked_span(cells.line, 0, *duration_s).end_s;
    if (!row.cell(record_type).empty())
        set.record_type = words(record_type);
    for (const auto& [place, name] : columns.tiers)
        if (!cell_of(cells, place).empty())
            set.labels.push_back({span, cell_of(cells, place), name});
    if (!columns.tiers.empty())
        return;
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

/// Raven lists a selection once for each view, and gives one with no band the whole height.
void fold_raven_views(ParsedLabels& parsed, std::span<const std::string> selections,
                      const LabelContext& context) {
    const double top_hz = context.rate_hz ? *context.rate_hz / 2 : raven_top_hz;
    ParsedLabels folded{parsed.set};
    folded.set.labels.clear();
    std::map<std::tuple<std::string, std::string, double>, std::size_t> seen;
    for (std::size_t i = 0; i < selections.size(); ++i) {
        Label& label = parsed.set.labels[i];
        if (label.band && label.band->low_hz <= 0 &&
            (label.band->high_hz == top_hz || label.band->high_hz == raven_top_hz))
            label.band.reset();
        const auto [first, is_new] = seen.try_emplace(
            {parsed.recordings[i], selections[i], label.span.start_s}, folded.set.labels.size());
        if (is_new) {
            folded.set.labels.push_back(label);
            folded.recordings.push_back(parsed.recordings[i]);
        } else if (label.band) {
            folded.set.labels[first->second].band = label.band;
        }
    }
    parsed = std::move(folded);
}

} // namespace

ParsedLabels parse_label_table(const std::string& text, ThirdColumn third,
                               const LabelContext& context) {
    LabelRows table = split_label_rows(text);
    ParsedLabels parsed;
    LabelSet& set = parsed.set;
    if (table.rows.empty() || is_sampled_signal(table))
        return parsed;
    const LabelColumns columns = take_label_columns(table, third, context);
    std::vector<std::string> selections;
    for (const TableRow& cells : table.rows) {
        if (cells.cells[0] == "\\")
            read_frequency_row(cells, set);
        else
            read_label_row(cells, columns, context, set);
        const LabelRow row(cells, columns, context);
        parsed.recordings.resize(set.labels.size(),
                                 without_formula_guard(row.cell(LabelField::recording)));
        selections.resize(set.labels.size(), row.cell(LabelField::selection));
    }
    if (columns.has(LabelField::selection))
        fold_raven_views(parsed, selections, context);
    if (!columns.notice.empty())
        set.notices.push_back(columns.notice);
    parsed.states_unit = !columns.units.empty() || columns.is_hf_lung;
    return parsed;
}

} // namespace auscult

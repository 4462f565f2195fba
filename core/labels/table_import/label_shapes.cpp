#include "core/labels/table_import/label_shapes.h"

#include "core/audio/files/sound_formats.h"
#include "core/labels/label_text.h"

#include <algorithm>
#include <span>

namespace auscult {
namespace {

using Rows = std::span<const TableRow>;

bool most_of(Rows rows, const auto& holds) {
    return 2 * std::ranges::count_if(rows, holds) >= std::ssize(rows);
}

bool are_numbers(Rows rows, std::size_t column) {
    return std::ranges::all_of(
        rows, [column](const TableRow& row) { return time_in(row, column).has_value(); });
}

bool have_decimals(Rows rows, std::size_t column, std::size_t least) {
    return std::ranges::all_of(rows, [&](const TableRow& row) {
        const std::string cell = cell_of(row, column);
        return parse_number(cell) && cell.size() > least &&
               cell.find_first_of(".,") < cell.size() - least;
    });
}

bool is_never_before(Rows rows, std::size_t column, std::size_t other) {
    return std::ranges::all_of(rows, [&](const TableRow& row) {
        return time_in(row, column).value_or(-1) >= time_in(row, other).value_or(0);
    });
}

bool is_difference(Rows rows, std::size_t column, std::size_t start, std::size_t end) {
    return std::ranges::all_of(rows, [&](const TableRow& row) {
        return std::abs(time_in(row, start).value_or(0) + time_in(row, column).value_or(-1) -
                        time_in(row, end).value_or(0)) < 2e-3;
    });
}

LabelColumns in_order(std::initializer_list<LabelField> fields) {
    LabelColumns columns{{}, fields.size()};
    for (const LabelField field : fields)
        columns.places.emplace(field, columns.places.size());
    return columns;
}

/// CirCor's rows touch, and mostly go round the four states. Numbered labels do neither.
bool goes_round_heart_states(std::span<const TableRow> rows) {
    std::size_t following = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const double last = time_in(rows[i - 1], 2).value_or(-1);
        const double state = time_in(rows[i], 2).value_or(-1);
        const double gap_s = time_in(rows[i], 0).value_or(-1) - time_in(rows[i - 1], 1).value_or(1);
        following += std::abs(gap_s) < 0.02 &&
                     (state == std::fmod(last, 4) + 1 || (last == 0) != (state == 0));
    }
    return following > 0 && 2 * following >= rows.size();
}

/// Sonic Visualiser numbers instants as 1, 2, 3, in cycles, or by bar and beat: 1.1, 1.2, 2.1.
bool counts_instants(Rows rows) {
    const auto bar_and_beat = [](const TableRow& row) {
        const std::string cell = cell_of(row, 1);
        const std::size_t point = std::min(cell.find_first_of(".,"), cell.size());
        return std::pair(parse_number(cell.substr(0, point)).value_or(-1),
                         point < cell.size() ? parse_number(cell.substr(point + 1)).value_or(-1)
                                             : 1);
    };
    const auto breaks_count = [&](const TableRow& last, const TableRow& next) {
        const auto [bar, beat] = bar_and_beat(last);
        const auto now = bar_and_beat(next);
        return now != std::pair(bar, beat + 1) && now != std::pair(bar + 1, 1.0) &&
               (now != std::pair(1.0, 1.0) || bar == 1);
    };
    return rows.size() > 1 && std::ranges::adjacent_find(rows, breaks_count) == rows.end();
}

/// Its times, and nothing else, have nine decimals.
std::optional<LabelColumns> sonic_visualiser_columns(Rows rows) {
    using enum LabelField;
    if (!have_decimals(rows, 0, 9))
        return std::nullopt;
    if (have_decimals(rows, 1, 6) && is_never_before(rows, 1, 0)) {
        if (are_numbers(rows, 2) && are_numbers(rows, 3) && !is_difference(rows, 2, 0, 1) &&
            std::ranges::any_of(rows, [](const auto& row) { return time_in(row, 3) > 1; }))
            return in_order({start, end, low_hz, high_hz, label});
        return std::nullopt;
    }
    if (have_decimals(rows, 2, 9)) {
        LabelColumns columns = in_order({start, value, duration, label});
        // A note has a level before its label.
        const auto is_level = [](const TableRow& row) {
            return std::abs(time_in(row, 3).value_or(2)) <= 1;
        };
        if (std::ranges::all_of(rows, is_level))
            columns.places[label] = columns.count++;
        return columns;
    }
    const bool has_third =
        std::ranges::any_of(rows, [](const TableRow& row) { return row.cells.size() > 2; });
    if (!are_numbers(rows, 1) || (!has_third && counts_instants(rows))) {
        LabelColumns columns = in_order({start, label});
        columns.count = 3; // an image's address may follow
        return columns;
    }
    LabelColumns columns = in_order({start, value, label});
    if (!has_third)
        columns.notice =
            Text::tr("the number after each time is taken as a value, not as its text");
    return columns;
}

/// In how many forms ELAN has written each time: as a clock's, in seconds, in ms or in frames.
std::size_t count_time_forms(Rows rows, std::size_t first) {
    const auto repeats_first = [&](std::size_t column) {
        return std::ranges::all_of(rows, [&](const TableRow& row) {
            const double time_s = time_in(row, first).value_or(-1);
            const double other = time_in(row, column).value_or(-2);
            return std::abs(other - time_s) < 1e-6 || std::abs(other - 1000 * time_s) < 1e-3 ||
                   std::ranges::count(cell_of(row, column), ':') == 3;
        });
    };
    std::size_t count = 1;
    while (count < 4 && repeats_first(first + count))
        ++count;
    return are_numbers(rows, first + count) ? count : 1;
}

/// What the one cell before a start and an end holds.
void place_leading_column(Rows rows, const LabelContext& context, LabelColumns& columns) {
    using enum LabelField;
    const auto is_like_first = [&](const TableRow& row) {
        return row.cells[0] == rows[0].cells[0];
    };
    const auto has_text = [&](const TableRow& row) {
        return row.cells.size() > columns.places[label];
    };
    if (has_sound_extension(rows[0].cells[0])) {
        columns.places[recording] = 0;
    } else if (columns.places[start] == 1 && std::ranges::none_of(rows, has_text)) {
        columns.places[label] = 0;
        columns.is_hf_lung = cell_of(rows[0], 1).find(':') != std::string::npos;
    } else if (!columns.units.empty() || std::ranges::all_of(rows, is_like_first)) {
        columns.places[tier] = 0;
    } else {
        throw LabelQuestion(
            Text::tr("it has no header. What does its first column hold?"),
            {reading_with_columns(Text::tr("Recordings"), "file,start,end,label", context),
             reading_with_columns(Text::tr("Tiers"), "tier,start,end,label", context)});
    }
}

/// ELAN's rows may start with a tier and a participant, and HF_Lung's start with the label.
std::optional<LabelColumns> elan_like_columns(const LabelRows& table, Rows rows,
                                              const LabelContext& context) {
    using enum LabelField;
    std::size_t first = 0;
    while (first < 3 &&
           !most_of(rows, [&](const auto& row) { return time_in(row, first).has_value(); }))
        ++first;
    const std::size_t forms = count_time_forms(rows, first);
    const std::size_t second = first + forms;
    // In a plain table, a start that equals its end is a point.
    if (first == 3 ||
        !most_of(rows, [&](const auto& row) { return time_in(row, second).has_value(); }) ||
        (first == 0 && (forms == 1 || !are_numbers(rows, second + forms - 1))))
        return std::nullopt;
    const bool has_duration = is_difference(rows, second + forms, first, second);
    const std::size_t text = second + (has_duration ? 2 : 1) * forms;
    const bool is_elan =
        table.separator == '\t' && (first == 2 || forms > 1 || has_duration ||
                                    cell_of(rows[0], first).find(':') != std::string::npos);
    const LabelField second_field =
        !is_elan || is_never_before(rows, second, first) ? end : duration;
    LabelColumns columns{{{start, first}, {second_field, second}, {label, text}}, text + 1};
    if (has_sound_extension(cell_of(rows[0], text + 1)) ||
        cell_of(rows[0], text + 1).ends_with(".eaf")) {
        columns.places[recording] = text + 1;
        columns.count += 2; // its path may follow
    }
    if (is_elan) {
        // ELAN writes seconds with a decimal point.
        const bool are_whole = std::ranges::all_of(rows, [&](const TableRow& row) {
            return (cell_of(row, first) + cell_of(row, second)).find_first_of(".,:") ==
                   std::string::npos;
        });
        columns.units[start] = are_whole && forms == 1 ? TimeUnit::milliseconds : TimeUnit::seconds;
    }
    if (first > 0)
        place_leading_column(rows, context, columns);
    return columns;
}

/// Values at times, saved again by a spreadsheet, look like labels that all end long after the last
/// has begun, and in no order.
bool may_be_values(Rows rows) {
    const auto number = [](std::size_t column) {
        return [column](const TableRow& row) { return time_in(row, column).value_or(0); };
    };
    return rows.size() > 1 && are_numbers(rows, 1) &&
           number(1)(*std::ranges::min_element(rows, {}, number(1))) >
               10 * (1 + number(0)(*std::ranges::max_element(rows, {}, number(0))));
}

} // namespace

LabelColumns columns_by_shape(const LabelRows& table, ThirdColumn third,
                              const LabelContext& context) {
    using enum LabelField;
    std::vector<TableRow> rows = table.rows;
    std::erase_if(rows, [](const TableRow& row) { return row.cells[0] == "\\"; });
    if (rows.empty())
        return in_order({start, end, label});
    if (auto columns = sonic_visualiser_columns(rows)) {
        columns->units[start] = TimeUnit::seconds;
        return *columns;
    }
    if (const auto columns = elan_like_columns(table, rows, context))
        return *columns;
    const auto is_up_to = [](const TableRow& row, std::size_t column, double highest) {
        const double number = time_in(row, column).value_or(-1);
        return number >= 0 && number <= highest && number == std::round(number);
    };
    if (most_of(rows, [&](const auto& row) { return is_up_to(row, 2, 1) && is_up_to(row, 3, 1); }))
        return in_order({start, end, crackle, wheeze});
    if (most_of(rows,
                [&](const auto& row) { return row.cells.size() == 3 && is_up_to(row, 2, 4); }) &&
        (third == ThirdColumn::heart_state || goes_round_heart_states(rows)))
        return in_order({start, end, state});
    if (std::ranges::none_of(rows, [](const auto& row) { return time_in(row, 1).has_value(); }) &&
        most_of(rows, [](const auto& row) { return row.cells.size() <= 2; }))
        return in_order({start, label});
    // Sonic Visualiser's regions, unless the third number is the second less the first.
    if (table.separator != ' ' &&
        most_of(rows, [](const auto& row) { return row.cells.size() == 4 && time_in(row, 2); }))
        return is_difference(rows, 2, 0, 1) ? in_order({start, end, duration, label})
                                            : in_order({start, value, duration, label});
    const bool is_from_audacity = have_decimals(rows, 0, 6) && table.separator == '\t';
    if (!is_from_audacity && !context.unit && may_be_values(rows))
        throw LabelQuestion(
            Text::tr("it has no header. What does its second column hold?"),
            {reading_with_columns(Text::tr("A value at each time"), "time,value,label", context),
             reading_with_columns(Text::tr("The end of each label"), "start,end,label", context)});
    LabelColumns columns = in_order({start, end, label});
    columns.has_open_text = table.separator == ' ' || table.separator == '\t';
    columns.is_from_spreadsheet = !columns.has_open_text;
    return columns;
}

bool is_sampled_signal(const LabelRows& table) {
    const auto is_numeric = [](const TableRow& row) {
        return std::ranges::all_of(
            row.cells, [](const std::string& cell) { return parse_number(cell).has_value(); });
    };
    const Rows rows(std::ranges::find_if(table.rows, is_numeric), table.rows.end());
    if (rows.size() < 100 || !std::ranges::all_of(rows, is_numeric) || is_never_before(rows, 1, 0))
        return false;
    const auto time = [](const TableRow& row) { return time_in(row, 0).value_or(0); };
    if (!std::ranges::is_sorted(rows, {}, time))
        return std::ranges::any_of(rows, [&](const TableRow& row) { return time(row) < 0; });
    const double step =
        (time(rows.back()) - time(rows.front())) / static_cast<double>(rows.size() - 1);
    const auto is_uneven = [&](const TableRow& last, const TableRow& next) {
        return std::abs(time(next) - time(last) - step) > step / 10;
    };
    // No person or detector marks 200 things a second.
    constexpr double shortest_step_s = 0.005;
    return step < shortest_step_s || ((rows.size() >= 1000 || rows[0].cells.size() > 5) &&
                                      std::ranges::adjacent_find(rows, is_uneven) == rows.end());
}

} // namespace auscult

#pragma once

#include "core/labels/label_rows.h"
#include "core/labels/label_table.h"

#include <map>
#include <set>

namespace auscult {

// clang-format off
enum class LabelField {
    start, end, duration, label, crackle, wheeze, state,
    tier, low_hz, high_hz, value, author, made_at, recording_s, record_type
};
// clang-format on

/// What each column of a table of labels holds.
struct LabelColumns {
    std::map<LabelField, std::size_t> places;
    std::size_t count = 0;
    std::set<LabelField> in_milliseconds{};
    bool has_open_text = false;      ///< The label's text runs on to the end of the row.
    bool is_from_spreadsheet = true; ///< Its text may be guarded against becoming a formula.

    [[nodiscard]] bool has(LabelField field) const { return places.contains(field); }
};

/// By the header, or failing that by the shape of most rows. It leaves only the rows of labels in
/// `table`. Throws an Error that names the line if the columns cannot be told.
[[nodiscard]] LabelColumns take_label_columns(LabelRows& table, ThirdColumn third);

} // namespace auscult

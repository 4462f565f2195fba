#pragma once

#include "core/labels/label_context.h"
#include "core/labels/table_import/label_rows.h"

#include <map>

namespace auscult {

// clang-format off
enum class LabelField {
    start, end, duration, label, crackle, wheeze, state,
    tier, low_hz, high_hz, value, author, made_at, recording_s, record_type,
    recording, selection, file_offset
};
// clang-format on

/// What each column of a table of labels holds.
struct LabelColumns {
    std::map<LabelField, std::size_t> places;
    std::size_t count = 0;
    std::map<LabelField, TimeUnit> units{}; ///< Of the times whose unit the file states.
    /// ELAN can give each tier a column. These are their names, by place.
    std::map<std::size_t, std::string> tiers{};
    bool has_open_text = false;      ///< The label's text runs on to the end of the row.
    bool is_from_spreadsheet = true; ///< Its text may be guarded against becoming a formula.
    bool is_hf_lung = false;
    std::string notice{};

    [[nodiscard]] bool has(LabelField field) const { return places.contains(field); }
};

/// What the third column of a table with no header holds, if it holds only the numbers 0 to 4.
enum class ThirdColumn { unknown, heart_state };

/// By the context, the header, or the shape of most rows. It leaves only the rows of labels in
/// `table`. Throws a LabelQuestion, or an Error that names the line, if the columns cannot be told.
[[nodiscard]] LabelColumns take_label_columns(LabelRows& table, ThirdColumn third,
                                              const LabelContext& context);

/// Offers to read a table as if it had these headings, which are separated by commas.
[[nodiscard]] LabelReading reading_with_columns(const std::string& words,
                                                const std::string& headings, LabelContext context);

} // namespace auscult

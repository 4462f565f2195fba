#pragma once

#include "core/library/import/details_table.h"
#include "core/support/dates.h"

namespace auscult {

/// What importing a spreadsheet would do. Nothing changes until its edits are applied.
struct DetailsImport {
    enum class Outcome { matched, no_match, several, conflicting, misshapen };

    struct Row {
        int line = 0;
        std::string key; ///< What it calls its recording.
        Outcome outcome = Outcome::matched;
        std::vector<std::filesystem::path> files{};
        /// Clauses on why the row, or a cell of it, is passed over.
        std::vector<std::string> problems{};
        std::vector<std::string> cells{}; ///< One for each column, as it would be stored.
    };

    std::vector<DetailsTable::Column> columns{}; ///< Only those that are imported.
    bool is_by_patient = false;
    std::vector<Row> rows{};
    std::vector<Edit> edits{};
    /// A date whose day and month nothing in the table tells apart, and its line.
    std::optional<std::pair<std::string, int>> doubtful_date{};

    [[nodiscard]] std::ptrdiff_t count(Outcome outcome) const;
};

/// Without a `day_order`, doubtful dates are left out. Throws a FileError.
[[nodiscard]] DetailsImport plan_import(const Library& library, const std::filesystem::path& file,
                                        std::optional<DayOrder> day_order);

} // namespace auscult

#pragma once

#include "core/library/import/recording_finder.h"
#include "core/support/table.h"

namespace auscult {

/// A spreadsheet of details, with what each of its columns is for.
struct DetailsTable {
    struct Column {
        std::string name;
        std::optional<Detail> detail{};
        std::string field{}; ///< The field that it fills, if any.
    };

    std::vector<Column> columns;
    /// The columns that name a row's recording, the surest first.
    std::vector<std::size_t> keys{};
    /// No column names a recording, so the one key names a patient.
    bool is_by_patient = false;
    std::vector<TableRow> rows{};
};

/// Finds the header under any titles. A column takes the spelling of one of `known_fields`, if it
/// differs only in case. Throws a FileError.
[[nodiscard]] DetailsTable read_details_table(const std::filesystem::path& file,
                                              const RecordingFinder& finder,
                                              std::span<const std::string> known_fields);

} // namespace auscult

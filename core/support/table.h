#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace auscult {

struct TableRow {
    int line = 0; ///< Counted from 1, for messages.
    std::vector<std::string> cells;
};

/// Reads text whose cells are separated by tabs, semicolons, commas or spaces, with CSV quoting.
/// Cells are trimmed, and rows with nothing in them are left out.
[[nodiscard]] std::vector<TableRow> read_table(const std::filesystem::path& file);

/// Writes CSV, atomically. Text that a spreadsheet would take for a formula gets an apostrophe.
void write_table(const std::filesystem::path& file,
                 const std::vector<std::vector<std::string>>& rows);

/// A finite number, with a decimal point or a decimal comma, in any locale.
[[nodiscard]] std::optional<double> parse_number(std::string text);

/// Lowers the ASCII letters.
[[nodiscard]] std::string lower_case(std::string text);

} // namespace auscult

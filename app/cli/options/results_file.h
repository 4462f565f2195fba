#pragma once

#include <filesystem>
#include <fstream>
#include <set>
#include <span>

namespace auscult::cli {

/// A file that gets a line for each input as it is done, so that a run can be resumed.
class ResultsFile {
public:
    struct Layout {
        std::string header{};           ///< A table's first row, or empty for JSON lines.
        std::string input_key = "file"; ///< The first key of a JSON line.
    };

    /// With `kept_weights`, the whole lines that those weights made stay. Throws a FileError if the
    /// file holds any other line that is not a result for one of the `inputs`.
    ResultsFile(std::filesystem::path file, const Layout& layout,
                std::span<const std::filesystem::path> inputs,
                const std::set<std::string>& kept_weights);

    [[nodiscard]] bool has(const std::filesystem::path& input) const;
    void append(const std::string& line) { stream_ << line << '\n' << std::flush; }
    /// Throws a FileError if any line could not be written.
    void finish();

private:
    std::filesystem::path file_;
    std::set<std::string> inputs_;
    std::ofstream stream_;
};

} // namespace auscult::cli

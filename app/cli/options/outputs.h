#pragma once

#include <filesystem>
#include <set>
#include <vector>

namespace auscult::cli {

/// Where the result of each input goes, in one folder.
class Outputs {
public:
    struct Output {
        std::filesystem::path file;
        std::string comment; ///< Written into the sound, it tells which input that was made from.
        bool exists = false;
    };

    Outputs(std::filesystem::path folder, std::vector<std::filesystem::path> inputs,
            const std::string& extension);

    /// STEM for the first input with that stem, then STEM-2 and so on, never taking another
    /// input's own name. Throws a FileError if that would replace anything but an earlier result of
    /// that input.
    [[nodiscard]] Output output_for(std::size_t index) const;

private:
    std::filesystem::path folder_;
    std::vector<std::filesystem::path> inputs_;
    std::vector<std::filesystem::path> names_;
    std::set<std::filesystem::path> originals_;
};

/// Whether `path` lies somewhere under `folder`, by whatever links.
[[nodiscard]] bool is_under(const std::filesystem::path& path, const std::filesystem::path& folder);

} // namespace auscult::cli

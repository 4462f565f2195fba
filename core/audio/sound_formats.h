#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace auscult {

/// In lower case, with the dot.
[[nodiscard]] std::vector<std::string> sound_file_extensions();

/// Why a file that did not open cannot be read, by its content, and what to do about it.
[[nodiscard]] std::string why_unreadable(const std::filesystem::path& file);

/// `path` itself, or the sound files in and below it if it is a folder, sorted. `notify` hears of
/// those in formats that cannot be read. Throws a FileError for a folder that holds no others.
[[nodiscard]] std::vector<std::filesystem::path>
sound_files_at(const std::filesystem::path& path,
               const std::function<void(const std::string&)>& notify = {});

} // namespace auscult

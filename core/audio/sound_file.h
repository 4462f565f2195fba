#pragma once

#include "core/audio/recording.h"

namespace auscult {

inline constexpr int lowest_rate_hz = 1000;
inline constexpr int highest_rate_hz = 192000;

/// Reads any format that libsndfile knows. Of several channels it takes the loudest, since a mix
/// could cancel. A file that is cut off gives what it holds, with a notice; anything worse throws
/// a FileError.
[[nodiscard]] Recording read_recording(const std::filesystem::path& file);

/// The length by the header alone, which is quick. It throws as read_recording() does.
[[nodiscard]] double claimed_seconds(const std::filesystem::path& file);

/// For whatever writes something else: throws a FileError if `file` is a recording or a library.
void refuse_to_replace_original(const std::filesystem::path& file);

/// In lower case, with the dot.
[[nodiscard]] std::vector<std::string> sound_file_extensions();

/// `path` itself, or the sound files in and below it if it is a folder, sorted.
/// Throws a FileError for a folder that holds none.
[[nodiscard]] std::vector<std::filesystem::path> sound_files_at(const std::filesystem::path& path);

} // namespace auscult

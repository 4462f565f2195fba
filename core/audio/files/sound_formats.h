#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace auscult {

/// A kind of file, and the bytes that tell it.
struct SoundFormat {
    std::string_view name;
    std::size_t mark_offset = 0;
    std::string_view mark;
    const char* demuxer = nullptr; ///< FFmpeg's name for it, if FFmpeg may read it.
};

/// By its content; null if it starts like no sound file.
[[nodiscard]] const SoundFormat* sound_format_of(const std::filesystem::path& file);

/// In lower case, with the dot.
[[nodiscard]] std::vector<std::string> sound_file_extensions();

[[nodiscard]] bool has_sound_extension(const std::string& name);

/// Why a file that did not open cannot be read, by its content.
[[nodiscard]] std::string why_unreadable(const std::filesystem::path& file);

/// The file itself, and for a WFDB header the files of its signals that exist.
[[nodiscard]] std::vector<std::filesystem::path>
files_of_recording(const std::filesystem::path& file);

/// `path` itself, or the sound files in and below it if it is a folder, sorted. `notify` hears what
/// was passed over. Throws a FileError for a folder that holds no sound.
[[nodiscard]] std::vector<std::filesystem::path>
sound_files_at(const std::filesystem::path& path,
               const std::function<void(const std::string&)>& notify = {});

} // namespace auscult

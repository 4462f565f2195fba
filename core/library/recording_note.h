#pragma once

#include <filesystem>
#include <memory>
#include <vector>

class QLockFile;

namespace auscult {

/// Says, for as long as it lives, that a file is being recorded. A crash leaves the note behind.
/// Make it before the file, or an early crash leaves sound that nobody is told of.
class RecordingNote {
public:
    /// A note that cannot be written is done without, since the recording matters more.
    RecordingNote(const std::filesystem::path& library_folder, const std::filesystem::path& file);
    ~RecordingNote();

    RecordingNote(const RecordingNote&) = delete;
    RecordingNote& operator=(const RecordingNote&) = delete;

    /// The files whose recorder is gone without having finished them. Each is returned once.
    [[nodiscard]] static std::vector<std::filesystem::path>
    take_unfinished(const std::filesystem::path& library_folder);

private:
    std::filesystem::path note_;
    std::unique_ptr<QLockFile> lock_;
};

} // namespace auscult

#pragma once

#include "core/library/entry.h"

#include <memory>

class QLockFile;

namespace auscult {

/// Says on disk that a file is being recorded, and for whom. It stays until remove() is called, so
/// whatever keeps a take from the library leaves it to be found at the next start. Make it before
/// the file, or an early crash leaves sound that nobody is told of. One thread may use it at a
/// time.
class RecordingNote {
public:
    /// A note that cannot be written is done without, since the recording matters more.
    RecordingNote(const std::filesystem::path& library_folder, const std::filesystem::path& file,
                  const Details& details = {});
    ~RecordingNote();
    RecordingNote(const RecordingNote&) = delete;
    RecordingNote& operator=(const RecordingNote&) = delete;

    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    [[nodiscard]] const Details& details() const { return details_; }
    /// If the note cannot be rewritten, the earlier one stays.
    void set_details(const Details& details);
    void remove();

    /// The notes whose recorder is gone. No other program gets them while they are held.
    [[nodiscard]] static std::vector<std::shared_ptr<RecordingNote>>
    left_behind(const std::filesystem::path& library_folder);

private:
    explicit RecordingNote(std::filesystem::path note);
    [[nodiscard]] bool lock();
    [[nodiscard]] bool read();

    std::filesystem::path note_;
    std::filesystem::path file_;
    Details details_;
    std::unique_ptr<QLockFile> lock_;
};

} // namespace auscult

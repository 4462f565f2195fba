#include "core/library/import/fingerprint.h"

#include "core/audio/files/sound_formats.h"

#include <fmt/format.h>
#include <sys/stat.h>

namespace auscult {

std::string fingerprint_of_file(const std::filesystem::path& file) {
    const std::vector<std::filesystem::path> parts = files_of_recording(file);
    std::string hashes;
    for (const std::filesystem::path& part : parts)
        hashes += hash_of_file(part);
    return parts.size() == 1 ? hashes : hash_of(hashes);
}

std::string fingerprint_of(const Recording& recording) {
    if (!recording.file.empty())
        return fingerprint_of_file(recording.file);
    const std::span samples(recording.signal.samples);
    return hash_of({reinterpret_cast<const char*>(samples.data()), samples.size_bytes()});
}

std::string stamp_of(const std::filesystem::path& file) {
    struct stat status {};
    if (stat(file.c_str(), &status) != 0 || !S_ISREG(status.st_mode))
        return {};
    // A copy can bring the size and the time of writing along, but not the time of the last change.
    return fmt::format("{} {} {} {}.{}", status.st_size, status.st_mtime, status.st_ino,
                       status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
}

} // namespace auscult

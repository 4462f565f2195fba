#include "core/library/fingerprint.h"

#include "core/support/error.h"

#include <QCryptographicHash>
#include <QFile>
#include <fmt/core.h>

namespace auscult {

std::string hash_of(std::string_view bytes) {
    return QCryptographicHash::hash({bytes.data(), std::ssize(bytes)}, QCryptographicHash::Sha256)
        .toHex()
        .toStdString();
}

std::string fingerprint_of_file(const std::filesystem::path& file) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (QFile stream(file); !stream.open(QFile::ReadOnly) || !hash.addData(&stream))
        throw FileError(file, stream.errorString().toStdString());
    return hash.result().toHex().toStdString();
}

std::string fingerprint_of(const Recording& recording) {
    if (!recording.file.empty())
        return fingerprint_of_file(recording.file);
    const std::span samples(recording.signal.samples);
    return hash_of({reinterpret_cast<const char*>(samples.data()), samples.size_bytes()});
}

std::string stamp_of(const std::filesystem::path& file) {
    std::error_code error;
    const auto size = std::filesystem::file_size(file, error);
    if (error)
        return {};
    return fmt::format("{} {}", size,
                       std::filesystem::last_write_time(file, error).time_since_epoch().count());
}

} // namespace auscult

#pragma once

#include "core/audio/recording.h"

namespace auscult {

/// SHA-256, in hexadecimal.
[[nodiscard]] std::string hash_of(std::string_view bytes);

/// The SHA-256 of the file, by which the library knows it under any name. Throws a FileError.
[[nodiscard]] std::string fingerprint_of_file(const std::filesystem::path& file);

/// That of the recording's file, or of its samples if it has none.
[[nodiscard]] std::string fingerprint_of(const Recording& recording);

/// The file's size and time. While they stay the same, it need not be read again. Empty if the
/// file is not there.
[[nodiscard]] std::string stamp_of(const std::filesystem::path& file);

} // namespace auscult

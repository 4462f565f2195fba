#pragma once

#include "core/audio/recording.h"

namespace auscult {

/// The SHA-256 of the recording's file, or of its samples if it has none, by which the library
/// knows it under any name. It reads the file, and throws a FileError if it cannot.
[[nodiscard]] std::string fingerprint_of(const Recording& recording);

} // namespace auscult

#pragma once

#include "core/denoise/methods.h"

namespace auscult {

/// The method that runs a program of the user's, as a small JSON file describes it. Its id is the
/// file's stem. Reading runs nothing. Throws a FileError.
[[nodiscard]] Method read_program_method(const std::filesystem::path& file);

} // namespace auscult

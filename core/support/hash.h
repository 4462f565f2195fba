#pragma once

#include <filesystem>
#include <string>

namespace auscult {

/// SHA-256, in hexadecimal.
[[nodiscard]] std::string hash_of(std::string_view bytes);

/// The SHA-256 of a file's content. Throws a FileError.
[[nodiscard]] std::string hash_of_file(const std::filesystem::path& file);

} // namespace auscult

#pragma once

#include <filesystem>
#include <string_view>

namespace auscult::test {

/// Has one of our readers take these bytes. Each has a folder of its name under inputs/. It may
/// refuse them with an Error; any other exception, or a broken promise, escapes.
void feed_reader(std::string_view reader, std::string_view bytes,
                 const std::filesystem::path& scratch_file);

} // namespace auscult::test

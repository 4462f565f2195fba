#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>
#include <vector>

/// The core's words in the language of the window. The command line installs no translation, so
/// what it prints is always English. It stands outside the namespace, or lupdate would file
/// its strings under two names.
struct Text {
    [[nodiscard]] static std::string tr(const char* english);
};

namespace auscult {

/// As fmt::format(), for a pattern that was translated.
template <typename... Values>
[[nodiscard]] std::string filled(const std::string& pattern, const Values&... values) {
    return fmt::vformat(pattern, fmt::make_format_args(values...));
}

/// Lowers the ASCII letters.
[[nodiscard]] std::string lower_case(std::string text);

/// Without the blanks and line ends around it.
[[nodiscard]] std::string trimmed(std::string_view text);

/// The parts between the separators, without empty ones.
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);

/// For searching: without case or accents, in any script.
[[nodiscard]] std::string folded(const std::string& text);

/// With U+FFFD for bytes that are not UTF-8. One such byte would have a whole table misread.
[[nodiscard]] std::string as_utf8(const std::string& bytes);

/// The time now, in UTC and ISO 8601.
[[nodiscard]] std::string timestamp();

} // namespace auscult

#pragma once

#include <nlohmann/json.hpp>

#include <optional>

namespace auscult {

using Json = nlohmann::ordered_json;

/// Throws an Error that names the line at fault, or says that the nesting is absurdly deep.
[[nodiscard]] Json parse_json(const std::string& text);

/// Indented, with a final line end. Bytes that are not UTF-8, as in some file names, are replaced.
[[nodiscard]] std::string json_text(const Json& document);

/// One object on one line, without the line's end.
[[nodiscard]] std::string json_line(const Json& object);

/// For output, where more digits would claim a precision that is not there.
[[nodiscard]] double rounded(double value, int decimals);

[[nodiscard]] inline Json number_or_null(std::optional<double> value, int decimals) {
    return value ? Json(rounded(*value, decimals)) : Json();
}

template <typename Value>
[[nodiscard]] Json value_or_null(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

} // namespace auscult

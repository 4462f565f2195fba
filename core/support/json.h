#pragma once

#include <nlohmann/json.hpp>

namespace auscult {

using Json = nlohmann::ordered_json;

/// Throws an Error that names the line at fault, or says that the nesting is absurdly deep.
[[nodiscard]] Json parse_json(const std::string& text);

/// Indented, with a final line end. Bytes that are not UTF-8, as in some file names, are replaced.
[[nodiscard]] std::string json_text(const Json& document);

} // namespace auscult

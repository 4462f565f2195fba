#pragma once

#include "core/labels/label_context.h"
#include "core/support/json.h"

namespace auscult {

/// Whether the document is a list of Label Studio's tasks, or one of them.
[[nodiscard]] bool is_label_studio(const Json& document);

/// Its JSON and JSON-MIN exports. Cancelled annotations and a model's predictions are left out.
/// Throws an Error that names the task at fault.
[[nodiscard]] ParsedLabels parse_label_studio(const Json& document);

} // namespace auscult

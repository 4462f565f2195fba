#pragma once

#include "core/labels/label_context.h"

namespace auscult {

/// Keeps the labels of the context's recording, and checks them against its length. Throws a
/// LabelQuestion if it is not clear which recording is meant, or in what unit the times are.
[[nodiscard]] LabelSet fitted_to_recording(ParsedLabels parsed, const LabelContext& context);

} // namespace auscult

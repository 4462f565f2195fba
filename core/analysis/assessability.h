#pragma once

#include "core/dsp/signal.h"

#include <optional>
#include <string>

namespace auscult {

/// Why lung sounds cannot be assessed in this recording, if they cannot: it is too short, at too
/// low a rate, silent or heavily clipped.
[[nodiscard]] std::optional<std::string> reason_not_assessable(const Signal& signal);

} // namespace auscult

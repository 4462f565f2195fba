#pragma once

#include "core/dsp/signal.h"

namespace auscult {

/// A real recording's breath without its rumble, and without the background that the pauses show.
/// One that `is_raw` has had no high-pass: it loses more of its lows, and its heart beats.
[[nodiscard]] std::vector<float> filter_by_breath(const Signal& recording, bool is_raw);

} // namespace auscult

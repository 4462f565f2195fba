#pragma once

#include "core/dsp/signal.h"

namespace auscult {

/// The same sound at another rate, with no delay. It is at least as long in time as the input.
[[nodiscard]] Signal resample(const Signal& signal, int rate_hz);

/// As resample(), without the DC offset, whose steps at the ends would ring.
[[nodiscard]] Signal resample_centred(const Signal& signal, int rate_hz);

} // namespace auscult

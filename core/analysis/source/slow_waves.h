#pragma once

#include "core/dsp/signal.h"

namespace auscult {

/// Whether most of the signal is a wave too slow to hear that repeats at a pulse's rate, as in an
/// ECG. A sensor that feels the apex beat gives such a wave too, beside its heart sounds.
[[nodiscard]] bool is_mostly_slow_waves(const Signal& signal);

} // namespace auscult

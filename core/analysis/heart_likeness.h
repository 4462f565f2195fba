#pragma once

#include "core/dsp/signal.h"

namespace auscult {

/// The log odds in favour of a heart, from 0 up, that come from a sound's lows: whether they are
/// strong, and whether they repeat at a pulse's rate. A raw lung recording has some of both, so
/// this can only tip a balance.
[[nodiscard]] double heart_likeness(const Signal& signal);

} // namespace auscult

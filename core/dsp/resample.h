#pragma once

#include "core/dsp/signal.h"

#include <functional>

namespace auscult {

/// The same sound at another rate, with no delay. It is at least as long in time as the input.
[[nodiscard]] Signal resample(const Signal& signal, int rate_hz);

/// As resample(), without the DC offset, whose steps at the ends would ring.
[[nodiscard]] Signal resample_centred(const Signal& signal, int rate_hz);

/// Has `work` remake the centred sound at another rate, and gives that the input's rate and length.
[[nodiscard]] Signal remake_at(int rate_hz, const Signal& signal,
                               const std::function<std::vector<float>(const Signal&)>& work);

} // namespace auscult

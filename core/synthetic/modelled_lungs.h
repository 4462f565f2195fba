#pragma once

#include "core/dsp/signal.h"
#include "core/support/random.h"

namespace auscult {

// The synthetic sounds that the WATV-Wiener paper tests on (its section V-A), each 2 s long. They
// follow its equations, and sound little like a chest.

/// One crackle of equations 19 and 20: two cycles in 9.8 ms, the first deflection 1.2 ms wide.
[[nodiscard]] std::vector<float> modelled_crackle(int rate_hz);

/// Twenty crackles at random times.
[[nodiscard]] Signal modelled_crackles(int rate_hz, Random& random);

/// A sine of 100 Hz with a trace of white noise: equation 21.
[[nodiscard]] Signal modelled_wheeze(int rate_hz, Random& random);

/// The sine alone: equation 22.
[[nodiscard]] Signal modelled_breath(int rate_hz, Random& random);

} // namespace auscult

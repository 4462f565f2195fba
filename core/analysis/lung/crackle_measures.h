#pragma once

#include "core/dsp/signal.h"

namespace auscult {

struct Crackle {
    double time_s = 0;
    double two_cycles_s = 0; ///< From its start to the fourth crossing of zero after that.

    bool operator==(const Crackle&) const = default;
};

/// By the CORSA guidelines, a crackle whose two cycles take less than this is fine, and any other
/// is coarse.
inline constexpr double longest_fine_crackle_s = 0.010;

/// The brief sounds in the span that stand well above the breath around them. It cannot tell them
/// from clicks, so give it a span that is known to hold crackles.
[[nodiscard]] std::vector<Crackle> find_crackles(const Signal& signal, TimeSpan span);

} // namespace auscult

#pragma once

#include <cmath>
#include <initializer_list>

namespace auscult {

/// The least of 1, 2, 5, 10, 20 … that is not under `value`: a step for the ticks of an axis.
[[nodiscard]] inline double round_step(double value) {
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    for (const double factor : {1, 2, 5})
        if (factor * decade >= value)
            return factor * decade;
    return 10 * decade;
}

} // namespace auscult

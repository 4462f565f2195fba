#pragma once

#include <algorithm>
#include <cmath>

namespace auscult {

/// What is taken from the logits of a recording's most suspect stretch, since a recording that is
/// longer than those that calibrate it has more stretches to choose from.
[[nodiscard]] inline double length_allowance(double length_s) {
    constexpr double per_e_fold = 0.4;
    constexpr double usual_length_s = 15;
    return per_e_fold * std::log(std::max(length_s / usual_length_s, 1.0));
}

} // namespace auscult

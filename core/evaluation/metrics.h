#pragma once

#include <span>

namespace auscult {

/// The clean signal's power over the power of the estimate's error.
[[nodiscard]] double snr_db(std::span<const float> clean, std::span<const float> estimate);

struct Estimate {
    double mean = 0;
    double margin = 0; ///< Half the width of the 95% interval, by the normal approximation.
};

[[nodiscard]] Estimate estimate_mean(std::span<const double> values);

} // namespace auscult

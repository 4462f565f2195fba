#include "core/evaluation/metrics.h"

#include <cmath>
#include <numeric>

namespace auscult {

double snr_db(std::span<const float> clean, std::span<const float> estimate) {
    double signal = 1e-20;
    double error = 1e-20;
    for (std::size_t i = 0; i < clean.size(); ++i) {
        const double truth = clean[i];
        signal += truth * truth;
        error += (truth - estimate[i]) * (truth - estimate[i]);
    }
    return 10 * std::log10(signal / error);
}

Estimate estimate_mean(std::span<const double> values) {
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    return {mean, count > 1 ? 1.96 * std::sqrt(squares / (count - 1) / count) : 0};
}

} // namespace auscult

#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>

namespace auscult {

/// The lags from `first` up to but not including `end`, in samples.
struct Lags {
    std::int64_t first = 0;
    std::int64_t end = 0;
    std::int64_t step = 1;
};

/// The unbiased one makes up for the shorter overlap at a long lag.
enum class Estimator { biased, unbiased };

/// As a share of the wave's power, so near 1 if it repeats after one of the lags.
[[nodiscard]] inline double highest_autocorrelation(std::span<const float> wave, Lags lags,
                                                    Estimator estimator) {
    const auto at = [&](std::int64_t lag) {
        const double sum = std::inner_product(wave.begin() + lag, wave.end(), wave.begin(), 0.0);
        return estimator == Estimator::biased ? sum
                                              : sum / static_cast<double>(std::ssize(wave) - lag);
    };
    double highest = 0;
    for (auto lag = lags.first; lag < std::min(lags.end, std::ssize(wave)); lag += lags.step)
        highest = std::max(highest, at(lag));
    return highest / (at(0) + 1e-30);
}

} // namespace auscult

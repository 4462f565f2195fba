#pragma once

#include "core/dsp/levels.h"

#include <span>
#include <string>

namespace auscult {

/// As snr_db(), against the clean signal scaled to fit the estimate best (Le Roux et al. 2019).
[[nodiscard]] double si_sdr_db(std::span<const float> clean, std::span<const float> estimate);

/// The RMS of the error, with the clean signal's peak as 1.
[[nodiscard]] double rmse(std::span<const float> clean, std::span<const float> estimate);

/// The RMS of the error as a percentage of the clean signal's.
[[nodiscard]] double prd_percent(std::span<const float> clean, std::span<const float> estimate);

/// Pearson's; 0 if either is constant.
[[nodiscard]] double correlation(std::span<const float> clean, std::span<const float> estimate);

struct Metric {
    std::string id;
    std::string name;
    std::string unit; ///< As it ends a field's name: "_db", "_percent" or nothing.
    int decimals = 0;
    double (*measure)(std::span<const float> clean, std::span<const float> estimate) = nullptr;

    /// The name of a JSON field or a CSV column, such as "snr_margin_db".
    [[nodiscard]] std::string field(const std::string& ending = {}) const {
        return id + ending + unit;
    }
};

[[nodiscard]] std::span<const Metric> metrics();

/// The position in metrics(). Throws an Error for an id that is not there.
[[nodiscard]] std::size_t metric_index(std::string_view id);

struct Estimate {
    double mean = 0;
    double margin = 0; ///< Half the width of the 95% interval, by the normal approximation.
};

[[nodiscard]] Estimate estimate_mean(std::span<const double> values);

} // namespace auscult

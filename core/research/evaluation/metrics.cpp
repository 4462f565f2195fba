#include "core/research/evaluation/metrics.h"

#include "core/support/error.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace auscult {
namespace {

constexpr double least_energy = 1e-20;

/// Σ (a − a_offset)(b − b_offset)
double inner_product(std::span<const float> a, std::span<const float> b, double a_offset = 0,
                     double b_offset = 0) {
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        sum += (a[i] - a_offset) * (b[i] - b_offset);
    return sum;
}

double error_energy(std::span<const float> clean, std::span<const float> estimate,
                    double clean_gain = 1) {
    double sum = least_energy;
    for (std::size_t i = 0; i < clean.size(); ++i)
        sum += std::pow(clean_gain * clean[i] - estimate[i], 2);
    return sum;
}

} // namespace

double si_sdr_db(std::span<const float> clean, std::span<const float> estimate) {
    const double energy = inner_product(clean, clean) + least_energy;
    const double gain = inner_product(clean, estimate) / energy;
    // Silence is no fit at all, though its error is nothing.
    return amplitude_to_db(std::abs(gain) *
                           std::sqrt(energy / error_energy(clean, estimate, gain)));
}

double rmse(std::span<const float> clean, std::span<const float> estimate) {
    return std::sqrt(error_energy(clean, estimate) / static_cast<double>(clean.size())) /
           std::max<double>(peak(clean), least_energy);
}

double prd_percent(std::span<const float> clean, std::span<const float> estimate) {
    return 100 * db_to_amplitude(-snr_db(clean, estimate));
}

double correlation(std::span<const float> clean, std::span<const float> estimate) {
    const double clean_mean = mean(clean);
    const double estimate_mean = mean(estimate);
    const double spread = inner_product(clean, clean, clean_mean, clean_mean) *
                          inner_product(estimate, estimate, estimate_mean, estimate_mean);
    return spread > 0
               ? inner_product(clean, estimate, clean_mean, estimate_mean) / std::sqrt(spread)
               : 0;
}

std::span<const Metric> metrics() {
    static const std::vector<Metric> table{{"snr", "SNR in dB", "_db", 2, snr_db},
                                           {"si_sdr", "SI-SDR in dB", "_db", 2, si_sdr_db},
                                           {"rmse", "RMSE", "", 4, rmse},
                                           {"prd", "PRD in %", "_percent", 1, prd_percent},
                                           {"correlation", "correlation", "", 3, correlation}};
    return table;
}

std::size_t metric_index(std::string_view id) {
    const auto table = metrics();
    const auto found = std::ranges::find(table, id, &Metric::id);
    if (found == table.end())
        throw Error("there is no metric called " + std::string(id));
    return found - table.begin();
}

Estimate estimate_mean(std::span<const double> values) {
    const auto count = static_cast<double>(values.size());
    const double average = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double squares = 0;
    for (const double value : values)
        squares += (value - average) * (value - average);
    return {average, count > 1 ? 1.96 * std::sqrt(squares / (count - 1) / count) : 0};
}

} // namespace auscult

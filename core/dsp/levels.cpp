#include "core/dsp/levels.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace auscult {

double mean(std::span<const float> samples) {
    if (samples.empty())
        return 0;
    return std::accumulate(samples.begin(), samples.end(), 0.0) /
           static_cast<double>(samples.size());
}

double rms(std::span<const float> samples) {
    double energy = 0;
    for (const double sample : samples)
        energy += sample * sample;
    return samples.empty() ? 0 : std::sqrt(energy / static_cast<double>(samples.size()));
}

float peak(std::span<const float> samples) {
    float highest = 0;
#pragma omp simd reduction(max : highest)
    for (std::size_t i = 0; i < samples.size(); ++i) { // NOLINT(*-loop-convert): OpenMP counts
        const float size = std::abs(samples[i]);
        highest = size > highest ? size : highest;
    }
    return highest;
}

float quantile(std::vector<float> values, double fraction) {
    if (values.empty())
        return 0;
    const auto rank = std::llround(fraction * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), values.begin() + rank, values.end());
    return values[rank];
}

std::vector<float> moving_mean(std::span<const float> values, std::int64_t reach) {
    std::vector<float> means(values.size());
    for (std::int64_t i = 0; i < std::ssize(values); ++i) {
        const auto first = std::max<std::int64_t>(i - reach, 0);
        const auto end = std::min<std::int64_t>(i + reach + 1, std::ssize(values));
        means[i] = static_cast<float>(mean(values.subspan(first, end - first)));
    }
    return means;
}

std::vector<float> block_rms(std::span<const float> samples, std::int64_t block) {
    std::vector<float> levels;
    for (std::int64_t first = 0; first < std::ssize(samples); first += block)
        levels.push_back(static_cast<float>(
            rms(samples.subspan(first, std::min(block, std::ssize(samples) - first)))));
    return levels;
}

double snr_db(std::span<const float> clean, std::span<const float> estimate) {
    double clean_energy = 1e-20;
    double error_energy = 1e-20;
    for (std::size_t i = 0; i < clean.size(); ++i) {
        clean_energy += double{clean[i]} * clean[i];
        error_energy += std::pow(double{clean[i]} - estimate[i], 2);
    }
    return 10 * std::log10(clean_energy / error_energy);
}

double amplitude_to_db(double amplitude) {
    return 20 * std::log10(std::max(amplitude, 1e-10));
}

double db_to_amplitude(double level_db) {
    return std::pow(10.0, level_db / 20);
}

} // namespace auscult

#include "core/denoise/watv.h"

#include "core/denoise/block_denoiser.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/fir.h"
#include "core/dsp/total_variation.h"
#include "core/dsp/wavelets.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr int watv_depth = 5;
/// The paper's η: the share of the work that goes to the wavelets.
constexpr double wavelet_share = 0.95;
/// The paper's β, in units of σ: ours, and its (1 − η) √N / 4.
constexpr double light_variation_weight = 0.1;
const double published_variation_weight =
    (1 - wavelet_share) * std::sqrt(BlockDenoiser::block_samples) / 4;

/// The noise's standard deviation in each scale.
using NoiseLevels = std::vector<double>;

/// For noise whose power falls as frequency to the `slope`.
NoiseLevels noise_of_slope(double finest, double slope) {
    constexpr int frequency_count = 512;
    std::vector<double> powers(watv_depth + 1);
    for (int i = 0; i < frequency_count; ++i) {
        const double frequency = 0.5 * (i + 0.5) / frequency_count;
        const double density = std::pow(frequency + 0.001, -slope);
        const auto shares = undecimated_shares(frequency, watv_depth);
        for (std::size_t level = 0; level < powers.size(); ++level)
            powers[level] += density * shares[level];
    }
    NoiseLevels levels;
    for (const double power : powers)
        levels.push_back(std::max(finest, 1e-7) * std::sqrt(power / powers.front()));
    return levels;
}

/// The steepest noise, from white to pink, that the scales have room for.
NoiseLevels fitted_noise(const WaveletScales& scales) {
    NoiseLevels room;
    for (const auto& coefficients : scales)
        room.push_back(robust_deviation(coefficients));
    const auto fits = [](double level, double most) { return level <= 1.1 * most; };
    for (int tenths = 10; tenths > 0; --tenths)
        if (auto levels = noise_of_slope(room[0], tenths / 10.0);
            std::ranges::equal(levels, room, fits))
            return levels;
    return noise_of_slope(room[0], 0);
}

/// The split augmented Lagrangian loop, with μ = 1. Only the first `shrunk_count` scales are
/// thresholded.
WaveletScales solve_watv(const WaveletScales& noisy, const NoiseLevels& noise,
                         double variation_weight, int shrunk_count) {
    const double beta = variation_weight * std::sqrt(2) * noise.front();
    WaveletScales w = noisy;
    WaveletScales v = noisy;
    WaveletScales d(noisy.size(), std::vector<float>(noisy.front().size()));
    for (int round = 0; round < 15; ++round) {
        for (int level = 0; level <= watv_depth; ++level) {
            const auto lambda = static_cast<float>(2.5 * wavelet_share * noise[level]);
            const float limit = level < shrunk_count ? lambda / 2 : 0;
            // The split variable is v − d, so it need not be kept.
            for (std::size_t i = 0; i < w[level].size(); ++i) {
                const float blend = (noisy[level][i] + v[level][i] - 2 * d[level][i]) / 2;
                w[level][i] = arctangent_threshold(blend, limit, 1 / lambda);
                v[level][i] = d[level][i] + w[level][i];
            }
        }
        std::vector<float> removed = inverse_undecimated_transform(v);
        add_scaled(removed, denoise_total_variation(removed, beta), -1);
        d = undecimated_transform(removed, watv_depth);
    }
    return w;
}

/// The power of `pilot` is averaged over `width` coefficients, an odd number.
std::vector<float> wiener_filtered(WaveletScales scales, WaveletScales pilot,
                                   const NoiseLevels& noise, int width) {
    for (std::size_t level = 0; level < scales.size(); ++level) {
        for (float& value : pilot[level])
            value *= value;
        const auto powers = apply_taps(pilot[level], std::vector(width, 1.0 / width));
        const auto noise_power = static_cast<float>(noise[level] * noise[level]);
        for (std::size_t i = 0; i < powers.size(); ++i)
            scales[level][i] *= powers[i] / (powers[i] + noise_power);
    }
    return inverse_undecimated_transform(scales);
}

std::vector<float> guided_by_watv(const WaveletScales& scales, const NoiseLevels& noise) {
    return wiener_filtered(
        scales, solve_watv(scales, noise, light_variation_weight, watv_depth + 1), noise, 65);
}

} // namespace

float arctangent_threshold(float value, float limit, float a) {
    const float magnitude = std::abs(value);
    // It solves x + limit × slope(x) = magnitude. While a × limit ≤ ½ each round halves the error.
    float x = magnitude;
    for (int round = 0; round < 6; ++round)
        x = magnitude - limit / (1 + a * x * (1 + a * x));
    // With no branch, the loop that calls this vectorises.
    return std::copysign(x, value) * static_cast<float>(magnitude > limit);
}

std::vector<float> watv(const Signal& block) {
    const WaveletScales scales = undecimated_transform(block.samples, watv_depth);
    return inverse_undecimated_transform(
        solve_watv(scales, fitted_noise(scales), light_variation_weight, watv_depth + 1));
}

std::vector<float> watv_wiener(const Signal& block) {
    const WaveletScales scales = undecimated_transform(block.samples, watv_depth);
    return guided_by_watv(scales, fitted_noise(scales));
}

std::vector<float> watv_wiener_in_band(const Signal& block) {
    // The noise is measured first, as the filter empties most of the finest scale.
    const auto passed = Butterworth(watv_paper_band, 4, block.rate_hz).zero_phase(block.samples);
    return guided_by_watv(undecimated_transform(passed, watv_depth),
                          fitted_noise(undecimated_transform(block.samples, watv_depth)));
}

std::vector<float> watv_wiener_as_published(const Signal& block) {
    const WaveletScales scales = undecimated_transform(block.samples, watv_depth);
    const NoiseLevels noise = noise_of_slope(robust_deviation(scales.front()), 0);
    const WaveletScales result = solve_watv(scales, noise, published_variation_weight, watv_depth);
    return wiener_filtered(result, result, noise, 1);
}

} // namespace auscult

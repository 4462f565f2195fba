#include "core/dsp/wavelets.h"

#include "core/dsp/levels.h"
#include "core/dsp/signal.h"

#include <array>
#include <numbers>

namespace auscult {
namespace {

constexpr std::array symlet_taps{
    -0.003382415951, -0.0005421323318, 0.03169508781,    0.007607487325,
    -0.1432942384,   -0.06127335907,   0.4813596513,     0.7771857517,
    0.3644418948,    -0.05194583811,   -0.02721902992,   0.04913717967,
    0.003808752014,  -0.01495225834,   -0.0003029205147, 0.001889950333};
constexpr std::array daubechies_taps{(1 - std::numbers::sqrt3) / 8, (3 - std::numbers::sqrt3) / 8,
                                     (3 + std::numbers::sqrt3) / 8, (1 + std::numbers::sqrt3) / 8};

/// A tap of the high-pass filter that goes with these low-pass taps.
double detail_tap(std::span<const double> taps, std::int64_t index) {
    return (index % 2 == 0 ? -1 : 1) * taps[taps.size() - 1 - index];
}

/// Adds `gain` times `source` to `target`, `delay` samples late, wrapping around.
void add_rotated(std::span<float> target, std::span<const float> source, std::int64_t delay,
                 double gain) {
    const std::int64_t size = std::ssize(source);
    const std::int64_t shift = (delay % size + size) % size;
    add_scaled(target.subspan(shift), source, gain);
    add_scaled(target, source.last(shift), gain);
}

/// One level of filtering, whose taps are `spacing` apart. Returns the details.
std::vector<float> split_scale(std::vector<float>& smooth, std::span<const double> taps,
                               std::int64_t spacing) {
    std::vector<float> details(smooth.size());
    std::vector<float> smoother(smooth.size());
    for (std::int64_t tap = 0; tap < std::ssize(taps); ++tap) {
        const std::int64_t delay = (tap - std::ssize(taps) / 2) * spacing;
        add_rotated(details, smooth, delay, detail_tap(taps, tap));
        add_rotated(smoother, smooth, delay, taps[tap]);
    }
    smooth = std::move(smoother);
    return details;
}

/// The transpose of split_scale().
std::vector<float> join_scale(std::span<const float> smooth, std::span<const float> details,
                              std::span<const double> taps, std::int64_t spacing) {
    std::vector<float> joined(smooth.size());
    for (std::int64_t tap = 0; tap < std::ssize(taps); ++tap) {
        const std::int64_t delay = (std::ssize(taps) / 2 - tap) * spacing;
        add_rotated(joined, details, delay, detail_tap(taps, tap));
        add_rotated(joined, smooth, delay, taps[tap]);
    }
    return joined;
}

std::vector<float> every_other(std::span<const float> values) {
    std::vector<float> kept(values.size() / 2);
    for (std::size_t i = 0; i < kept.size(); ++i)
        kept[i] = values[2 * i];
    return kept;
}

std::vector<float> with_zeros_between(std::span<const float> values) {
    std::vector<float> spread(2 * values.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        spread[2 * i] = values[i];
    return spread;
}

} // namespace

WaveletScales symlet_transform(std::span<const float> samples, int depth) {
    WaveletScales scales;
    std::vector<float> smooth(samples.begin(), samples.end());
    for (int level = 0; level < depth; ++level) {
        scales.push_back(every_other(split_scale(smooth, symlet_taps, 1)));
        smooth = every_other(smooth);
    }
    scales.push_back(std::move(smooth));
    return scales;
}

std::vector<float> inverse_symlet_transform(const WaveletScales& scales) {
    std::vector<float> smooth = scales.back();
    for (auto level = std::ssize(scales) - 2; level >= 0; --level)
        smooth = join_scale(with_zeros_between(smooth), with_zeros_between(scales[level]),
                            symlet_taps, 1);
    return smooth;
}

WaveletScales undecimated_transform(std::span<const float> samples, int depth) {
    WaveletScales scales;
    scales.reserve(depth + 1);
    std::vector<float> smooth(samples.begin(), samples.end());
    for (int level = 0; level < depth; ++level)
        scales.push_back(split_scale(smooth, daubechies_taps, 1 << level));
    scales.push_back(std::move(smooth));
    return scales;
}

std::vector<float> inverse_undecimated_transform(const WaveletScales& scales) {
    std::vector<float> smooth = scales.back();
    for (auto level = std::ssize(scales) - 2; level >= 0; --level)
        smooth = join_scale(smooth, scales[level], daubechies_taps, 1 << level);
    return smooth;
}

std::vector<double> undecimated_shares(double cycles_per_sample, int depth) {
    std::vector<double> shares;
    double rest = 1;
    for (int level = 0; level < depth; ++level) {
        const double sine =
            std::pow(std::sin(std::numbers::pi * std::ldexp(cycles_per_sample, level)), 2);
        const double passed = (1 - sine) * (1 - sine) * (1 + 2 * sine);
        shares.push_back(rest * (1 - passed));
        rest *= passed;
    }
    shares.push_back(rest);
    return shares;
}

double robust_deviation(std::vector<float> coefficients) {
    for (float& value : coefficients)
        value = std::abs(value);
    return quantile(std::move(coefficients), 0.5) / 0.6745;
}

} // namespace auscult

#include "core/dsp/sinc_reader.h"

#include "core/dsp/signal.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <numeric>

namespace auscult {
namespace {

constexpr int zero_crossings = 16;
constexpr int entries_per_crossing = 256;
constexpr int entries = zero_crossings * entries_per_crossing;

} // namespace

SincReader::SincReader() : half_kernel_(entries + 2) {
    half_kernel_[0] = 1;
    for (int i = 1; i < entries; ++i) {
        const double x = std::numbers::pi * i / entries_per_crossing;
        const double angle = x / zero_crossings;
        const double blackman = 0.42 + 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle);
        half_kernel_[i] = static_cast<float>(blackman * std::sin(x) / x);
    }
}

double SincReader::reach(double step) {
    return zero_crossings * std::max(step, 1.0);
}

std::vector<float> SincReader::read_evenly(std::span<const float> samples, double step,
                                           std::int64_t count) const {
    constexpr std::int64_t phases = 128;
    const double stretch = std::max(step, 1.0);
    const auto reach = std::llround(std::ceil(zero_crossings * stretch));
    std::vector<float> kernels((phases + 1) * 2 * reach);
    for (std::int64_t phase = 0; phase <= phases; ++phase)
        for (std::int64_t tap = 0; tap < 2 * reach; ++tap) {
            const double distance =
                static_cast<double>(tap - reach + 1) - static_cast<double>(phase) / phases;
            const auto entry =
                (static_cast<int>(std::abs(distance) / stretch * 2 * entries_per_crossing) + 1) / 2;
            kernels[phase * 2 * reach + tap] =
                half_kernel_[std::min(entry, entries)] / static_cast<float>(stretch);
        }

    const auto padded = padded_slice(
        samples, 1 - reach, std::llround(step * static_cast<double>(count)) + 2 * reach + 1);
    std::vector<float> result(count);
    for (std::int64_t i = 0; i < count; ++i) {
        const double position = static_cast<double>(i) * step;
        const auto whole = static_cast<std::int64_t>(position);
        const auto phase =
            (static_cast<std::int64_t>((position - static_cast<double>(whole)) * 2 * phases) + 1) /
            2;
        result[i] = std::transform_reduce(&padded[whole], &padded[whole] + 2 * reach,
                                          &kernels[phase * 2 * reach], 0.0F);
    }
    return result;
}

float SincReader::at(std::span<const float> samples, double position, double step) const {
    const double stretch = std::max(step, 1.0);
    const double reach = zero_crossings * stretch;
    const auto first = std::max<std::int64_t>(0, std::llround(std::ceil(position - reach)));
    const auto last =
        std::min<std::int64_t>(std::ssize(samples) - 1, std::llround(std::floor(position + reach)));
    const double entries_per_sample = entries_per_crossing / stretch;
    float sum = 0;
    for (auto i = first; i <= last; ++i) {
        const double entry = std::abs(static_cast<double>(i) - position) * entries_per_sample;
        const auto below = static_cast<int>(entry);
        const auto part = static_cast<float>(entry - below);
        sum += samples[i] * (half_kernel_[below] * (1 - part) + half_kernel_[below + 1] * part);
    }
    return sum / static_cast<float>(stretch);
}

} // namespace auscult

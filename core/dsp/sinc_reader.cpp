#include "core/dsp/sinc_reader.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>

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

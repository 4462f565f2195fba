#include "core/research/training/denoisers/power_image.h"

#include "core/dsp/levels.h"
#include "core/dsp/signal.h"

#include <algorithm>

namespace auscult {

PowerImage powers_of(const Stft::Frames& frames) {
    PowerImage powers(frames.front().size(), std::vector<float>(frames.size()));
    for (std::size_t t = 0; t < frames.size(); ++t)
        for (std::size_t bin = 0; bin < powers.size(); ++bin)
            powers[bin][t] = power_of(frames[t][bin]) + 1e-16F;
    return powers;
}

std::vector<float> smoothed(std::span<const float> values, std::int64_t reach) {
    std::vector<float> means(values.size());
    for (std::int64_t i = 0; i < std::ssize(values); ++i) {
        const std::int64_t first = std::max<std::int64_t>(i - reach, 0);
        const std::int64_t end = std::min(i + reach + 1, std::ssize(values));
        means[i] = static_cast<float>(mean(values.subspan(first, end - first)));
    }
    return means;
}

PowerImage smoothed_across_bins(const PowerImage& powers, std::int64_t reach) {
    PowerImage means;
    for (std::int64_t bin = 0; bin < std::ssize(powers); ++bin) {
        const std::int64_t first = std::max<std::int64_t>(bin - reach, 0);
        const std::int64_t end = std::min(bin + reach + 1, std::ssize(powers));
        means.push_back(band_sum(powers, first, end));
        scale(means.back(), 1 / static_cast<double>(end - first));
    }
    return means;
}

std::vector<float> band_sum(const PowerImage& powers, std::int64_t first_bin,
                            std::int64_t end_bin) {
    std::vector<float> sums(powers.front().size());
    for (std::int64_t bin = first_bin; bin < end_bin; ++bin)
        add_scaled(sums, powers[bin], 1);
    return sums;
}

float log_ramp(float value, float low, float high) {
    if (value <= low)
        return 0;
    return value >= high ? 1 : std::log(value / low) / std::log(high / low);
}

} // namespace auscult

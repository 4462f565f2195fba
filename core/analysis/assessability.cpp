#include "core/analysis/assessability.h"

#include "core/dsp/levels.h"

#include <fmt/core.h>

#include <algorithm>

namespace auscult {
namespace {

constexpr double shortest_s = 2;
constexpr int lowest_lung_rate_hz = 2000;
/// Two steps of a 16-bit converter, which is what dither alone reaches.
constexpr float silent_swing = 2.5F / 32768;
constexpr double most_clipped_share = 0.05;

/// The time in tenths of a second that hold more than dither.
double sounding_seconds(const Signal& signal) {
    const std::int64_t block = signal.rate_hz / 10;
    std::int64_t sounding = 0;
    for (std::int64_t start = 0; start < signal.size(); start += block) {
        const auto part =
            std::span(signal.samples).subspan(start, std::min(block, signal.size() - start));
        const auto range = std::ranges::minmax(part);
        sounding += range.max - range.min > silent_swing ? std::ssize(part) : 0;
    }
    return static_cast<double>(sounding) / signal.rate_hz;
}

/// Measured against the recording's own extremes, since it may have been turned down afterwards.
double clipped_share(const Signal& signal) {
    const auto range = std::ranges::minmax(signal.samples);
    const float margin = (range.max - range.min) / 2 * (1 - clipping_level);
    const auto count = std::ranges::count_if(signal.samples, [&](float sample) {
        return sample >= range.max - margin || sample <= range.min + margin;
    });
    return static_cast<double>(count) / static_cast<double>(signal.size());
}

} // namespace

std::optional<std::string> reason_not_assessable(const Signal& signal) {
    if (signal.rate_hz < lowest_lung_rate_hz)
        return fmt::format("a rate of {} Hz is too low to hold lung sounds", signal.rate_hz);
    const double sounding_s = sounding_seconds(signal);
    if (sounding_s == 0)
        return "the recording is silent";
    if (sounding_s < shortest_s)
        return "the recording holds under 2 s of sound";
    if (const double share = clipped_share(signal); share > most_clipped_share)
        return fmt::format("{:.0f}% of the sound is clipped, and clipping sounds like crackles",
                           100 * share);
    return std::nullopt;
}

} // namespace auscult

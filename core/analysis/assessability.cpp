#include "core/analysis/assessability.h"

#include "core/dsp/levels.h"
#include "core/support/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace auscult {
namespace {

constexpr double shortest_s = 2;

constexpr double most_clipped_share = 0.05;
/// Chosen on the validation recordings, to refuse few that are good.
constexpr double least_lung_probability = 0.4;
constexpr double least_heart_probability = 0.05;
constexpr double most_poor_probability = 0.45;

constexpr int lowest_rate_hz(Organ organ) {
    return organ == Organ::lung ? 2000 : 1000;
}

/// What dither alone reaches: two of the converter's steps. The step is taken from the samples, so
/// that a float file may be very quiet and still hold sound.
float silent_swing_of(const Signal& signal) {
    float step = 1.0F / 128;
    for (std::int64_t i = 1; i < signal.size(); ++i)
        if (const float change = std::abs(signal.samples[i] - signal.samples[i - 1]); change > 0)
            step = std::min(step, change);
    return std::max(2.5F * step, 1e-6F);
}

} // namespace

double sounding_seconds(const Signal& signal) {
    const float silent_swing = silent_swing_of(signal);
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

double clipped_share(const Signal& signal) {
    const auto range = std::ranges::minmax(signal.samples);
    const float margin = (range.max - range.min) / 2 * (1 - clipping_level);
    const auto count = std::ranges::count_if(signal.samples, [&](float sample) {
        return sample >= range.max - margin || sample <= range.min + margin;
    });
    return static_cast<double>(count) / static_cast<double>(signal.size());
}

std::optional<std::string> fault_of_recording(const Signal& signal, Organ organ) {
    if (signal.rate_hz < lowest_rate_hz(organ))
        return filled(organ == Organ::lung
                          ? Text::tr("a rate of {} Hz is too low to hold lung sounds")
                          : Text::tr("a rate of {} Hz is too low to hold heart sounds"),
                      signal.rate_hz);
    const double sounding_s = sounding_seconds(signal);
    if (sounding_s == 0)
        return Text::tr("the recording is silent");
    if (sounding_s < shortest_s)
        return Text::tr("the recording holds under 2 s of sound");
    if (const double share = clipped_share(signal); share > most_clipped_share)
        return filled(
            organ == Organ::lung
                ? Text::tr("{:.0f}% of the sound is clipped, and clipping sounds like crackles")
                : Text::tr("{:.0f}% of the sound is clipped, and clipping sounds like a murmur"),
            100 * share);
    return std::nullopt;
}

std::optional<std::string> fault_of_source(const SourceOdds& odds, Organ organ) {
    const bool is_lung = organ == Organ::lung;
    const SoundSource wanted = is_lung ? SoundSource::lung : SoundSource::heart;
    if (is_lung ? odds.of(wanted) >= least_lung_probability &&
                      odds.of(SoundSource::poor) <= most_poor_probability
                : odds.of(wanted) >= least_heart_probability)
        return std::nullopt;
    const std::array<std::string, SourceOdds::count> reasons{
        Text::tr("it sounds like breathing, which would hide a murmur"),
        Text::tr("it sounds like a heart alone, with no breathing to be heard"),
        Text::tr("it sounds like speech"),
        Text::tr("it sounds like the noise of a room, not a chest"),
        Text::tr("the quality is poor: the sound of the chest is too faint or too disturbed")};
    auto others = odds.probabilities;
    others[static_cast<std::size_t>(wanted)] = 0;
    return reasons[std::ranges::max_element(others) - others.begin()];
}

} // namespace auscult

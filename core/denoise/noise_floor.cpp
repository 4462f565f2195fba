#include "core/denoise/noise_floor.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {
namespace {

/// Short enough to fit between a child's heart sounds.
constexpr std::int64_t frames_per_block = 3;
constexpr double floor_block_s = frames_per_block * FrameTransform::nominal_hop_s;

/// Cuts narrow peaks from 200 Hz up down to the median of the bins around them.
FramePowers without_tones(const FramePowers& powers) {
    constexpr std::int64_t reach_bins = 5;
    FramePowers smooth = powers;
    for (std::int64_t bin = 8; bin < deep_filter_layout::bins; ++bin) {
        const auto end = std::min(bin + reach_bins + 1, deep_filter_layout::bins);
        const float median =
            quantile({powers.begin() + bin - reach_bins, powers.begin() + end}, 0.5);
        smooth[bin] = std::min(powers[bin], 1.5F * median);
    }
    return smooth;
}

} // namespace

NoiseFloor::NoiseFloor(Organ organ, double memory_s)
    : organ_(organ), remembered_blocks_(1 + std::lround(memory_s / floor_block_s)) {}

void NoiseFloor::observe(const FrameSpectrum& spectrum) {
    if (is_silent(spectrum))
        return;
    const auto place = static_cast<float>(frames_++ % frames_per_block);
    if (place == 0)
        blocks_.emplace_back();
    if (blocks_.size() > remembered_blocks_)
        blocks_.pop_front();
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin)
        blocks_.back()[bin] += (power_of(spectrum[bin]) - blocks_.back()[bin]) / (place + 1);
}

void NoiseFloor::update() {
    if (blocks_.empty())
        return;
    std::vector<float> history(blocks_.size());
    const auto fifth = history.begin() + std::ssize(history) / 5;
    for (std::size_t bin = 0; bin < powers_.size(); ++bin) {
        std::ranges::transform(blocks_, history.begin(),
                               [bin](const FramePowers& block) { return block[bin]; });
        std::ranges::nth_element(history, fifth);
        powers_[bin] = *fifth;
    }
    if (organ_ == Organ::lung &&
        static_cast<double>(frames_) * FrameTransform::nominal_hop_s < longest_wheeze_s)
        powers_ = without_tones(powers_);
}

void NoiseFloor::update_if_due() {
    const std::int64_t interval = frames_per_block * (blocks_.size() < 16 ? 1 : 4);
    if (frames_ < frames_per_block || frames_ % interval == 0)
        update();
}

} // namespace auscult

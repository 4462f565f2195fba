#include "core/dsp/raw_levels.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

void RawLevelMeter::push(std::span<const float> samples) {
    if (samples.empty())
        return;
    const Range before = whole_;
    for (std::span rest = samples; !rest.empty();) {
        const auto part = rest.first(
            std::min(std::ssize(rest), samples_per_tenth_ - count_ % samples_per_tenth_));
        if (count_ % samples_per_tenth_ == 0)
            tenths_.emplace_back();
        float low = std::min(tenths_.back().low, part[0]);
        float high = std::max(tenths_.back().high, part[0]);
        const float first_change = count_ > 0 ? std::abs(part[0] - last_sample_) : 0;
        float step = first_change > 0 ? std::min(step_, first_change) : step_;
#pragma omp simd reduction(min : low, step) reduction(max : high)
        for (std::size_t i = 1; i < part.size(); ++i) {
            const float sample = part[i];
            const float change = std::abs(sample - part[i - 1]);
            const float candidate = change > 0 ? change : 1.0F;
            low = sample < low ? sample : low;
            high = sample > high ? sample : high;
            step = candidate < step ? candidate : step;
        }
        tenths_.back() = {low, high};
        whole_ = {std::min(whole_.low, low), std::max(whole_.high, high)};
        step_ = step;
        last_sample_ = part.back();
        count_ += std::ssize(part);
        rest = rest.subspan(part.size());
    }
    count_extremes(samples, before);
}

void RawLevelMeter::count_extremes(std::span<const float> samples, Range before) {
    const float margin = (whole_.high - whole_.low) / 2 * (1 - clipping_level);
    const float high = whole_.high - margin;
    const float low = whole_.low + margin;
    high_count_ = (before.high < high ? 0 : high_count_) +
                  std::ranges::count_if(samples, [=](float sample) { return sample >= high; });
    low_count_ = (before.low > low ? 0 : low_count_) +
                 std::ranges::count_if(samples, [=](float sample) { return sample <= low; });
}

RawLevels RawLevelMeter::levels() const {
    if (count_ == 0)
        return {};
    // Dither alone reaches two of the converter's steps.
    const float silent_swing = std::max(2.5F * step_, 1e-6F);
    std::int64_t sounding = 0;
    for (std::int64_t i = 0; i < std::ssize(tenths_); ++i)
        if (tenths_[i].high - tenths_[i].low > silent_swing)
            sounding += std::min(samples_per_tenth_, count_ - i * samples_per_tenth_);
    // A constant sound is at both extremes at once.
    const std::int64_t clipped = std::min(high_count_ + low_count_, count_);
    return {static_cast<double>(sounding) / rate_hz_,
            static_cast<double>(clipped) / static_cast<double>(count_)};
}

RawLevels raw_levels_of(const Signal& signal) {
    RawLevelMeter meter(signal.rate_hz);
    meter.push(signal.samples);
    return meter.levels();
}

} // namespace auscult

#pragma once

#include "core/audio/recording.h"
#include "core/dsp/resample.h"

#include <future>

namespace auscult {

/// Gathers one channel's samples as they are decoded, and notes what is wrong with them.
class SoundCollector {
public:
    /// A sound whose rate is above `rate_limit_hz` is held at that.
    SoundCollector(int rate_hz, int rate_limit_hz, std::int64_t expected_count);

    void push(std::span<const float> samples);
    [[nodiscard]] double seconds() const { return flaws_.seconds(); }

    /// Gives `recording` its signal and clipped places. Call it once.
    void finish(Recording& recording);

private:
    /// On another thread, since it takes as long as decoding does.
    void resample_batch();

    Signal signal_;
    std::optional<Resampler> resampler_;
    RawLevelMeter levels_;
    FlawTracker flaws_;
    std::int64_t wild_count_ = 0;
    std::vector<float> batch_;
    std::vector<float> batch_in_work_;
    std::future<void> resampling_; ///< Last, so that it ends before what it uses.
};

} // namespace auscult

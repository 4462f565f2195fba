#pragma once

#include "core/dsp/signal.h"

#include <algorithm>
#include <limits>

namespace auscult {

/// What only the converter's own samples can show, since any filter blurs it.
struct RawLevels {
    /// The time in tenths of a second that hold more than dither.
    double sounding_s = 0;
    /// Measured against the recording's own extremes, since it may have been turned down
    /// afterwards.
    double clipped_share = 0;
};

/// Measures a sound as it arrives. Samples at an extreme are counted against the extremes so far,
/// so in pieces the share can differ a little from that of the whole.
class RawLevelMeter {
public:
    explicit RawLevelMeter(int rate_hz)
        : rate_hz_(rate_hz), samples_per_tenth_(std::max(rate_hz / 10, 1)) {}

    void push(std::span<const float> samples);
    [[nodiscard]] RawLevels levels() const;

private:
    struct Range {
        float low = std::numeric_limits<float>::max();
        float high = std::numeric_limits<float>::lowest();
    };

    void count_extremes(std::span<const float> samples, Range before);

    int rate_hz_;
    std::int64_t samples_per_tenth_;
    std::int64_t count_ = 0;
    float last_sample_ = 0;
    /// Of the converter. It is taken from the samples, so that a float file may be very quiet and
    /// still hold sound.
    float step_ = 1.0F / 128;
    Range whole_;
    std::vector<Range> tenths_;
    std::int64_t high_count_ = 0;
    std::int64_t low_count_ = 0;
};

[[nodiscard]] RawLevels raw_levels_of(const Signal& signal);

} // namespace auscult

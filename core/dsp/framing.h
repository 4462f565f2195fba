#pragma once

#include "core/dsp/signal.h"

#include <cstdint>
#include <span>
#include <vector>

namespace auscult {

/// Where frames of `size` start so as to cover `length`. The last is pulled back to end with the
/// sound, so only a sound shorter than one frame needs padding.
[[nodiscard]] std::vector<std::int64_t> frame_starts(std::int64_t length, std::int64_t size,
                                                     std::int64_t hop);

/// The first and the end of those among `count` frames that lie in the span, where frame k lies at
/// k × `step_s`.
[[nodiscard]] std::pair<std::int64_t, std::int64_t> frames_in(TimeSpan span, double step_s,
                                                              std::int64_t count);
/// Those frames of a track, which may be none.
template <typename Value>
[[nodiscard]] std::span<Value> part_in(TimeSpan span, double step_s, std::span<Value> track) {
    const auto [first, end] = frames_in(span, step_s, std::ssize(track));
    return track.subspan(first, end - first);
}

/// Joins overlapping frames as a weighted mean that favours their middles. Butted frames would
/// click, and a click sounds like a crackle.
class CrossFade {
public:
    CrossFade(std::int64_t length, std::int64_t frame_size);

    void add(std::span<const float> frame, std::int64_t start);
    [[nodiscard]] std::vector<float> result() &&;

private:
    std::vector<float> window_;
    std::vector<float> sums_;
    std::vector<float> weights_;
};

} // namespace auscult

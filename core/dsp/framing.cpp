#include "core/dsp/framing.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace auscult {

std::vector<std::int64_t> frame_starts(std::int64_t length, std::int64_t size, std::int64_t hop) {
    const std::int64_t last = std::max<std::int64_t>(0, length - size);
    std::vector<std::int64_t> starts;
    for (std::int64_t start = 0; start < last; start += hop)
        starts.push_back(start);
    starts.push_back(last);
    return starts;
}

std::pair<std::int64_t, std::int64_t> frames_in(TimeSpan span, double step_s, std::int64_t count) {
    const auto frame_at = [&](double time_s) {
        return std::clamp<std::int64_t>(std::llround(std::ceil(time_s / step_s)), 0, count);
    };
    return {frame_at(span.start_s), frame_at(std::max(span.start_s, span.end_s))};
}

CrossFade::CrossFade(std::int64_t length, std::int64_t frame_size)
    : window_(frame_size), sums_(length), weights_(length) {
    const double step = std::numbers::pi / static_cast<double>(frame_size);
    for (std::int64_t i = 0; i < frame_size; ++i)
        window_[i] = static_cast<float>(std::sin(step * (static_cast<double>(i) + 0.5)));
}

void CrossFade::add(std::span<const float> frame, std::int64_t start) {
    const auto count = std::min<std::int64_t>(std::ssize(frame), std::ssize(sums_) - start);
    for (std::int64_t i = 0; i < count; ++i) {
        sums_[start + i] += window_[i] * frame[i];
        weights_[start + i] += window_[i];
    }
}

std::vector<float> CrossFade::result() && {
    for (std::size_t i = 0; i < sums_.size(); ++i)
        sums_[i] = weights_[i] > 0 ? sums_[i] / weights_[i] : 0;
    return std::move(sums_);
}

} // namespace auscult

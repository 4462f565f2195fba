#include "core/dsp/signal.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

std::vector<float> padded_slice(std::span<const float> samples, std::int64_t first,
                                std::int64_t count) {
    std::vector<float> slice(count);
    const auto begin = std::max<std::int64_t>(first, 0);
    const auto end = std::min<std::int64_t>(first + count, std::ssize(samples));
    if (begin < end)
        std::copy(samples.begin() + begin, samples.begin() + end, slice.begin() + (begin - first));
    return slice;
}

Signal Signal::slice(TimeSpan span) const {
    return {padded_slice(samples, index_at(span.start_s), index_at(span.seconds())), rate_hz};
}

void scale(std::span<float> samples, double gain) {
    for (float& sample : samples)
        sample = static_cast<float>(sample * gain);
}

void add_scaled(std::span<float> target, std::span<const float> source, double gain) {
    const std::size_t count = std::min(target.size(), source.size());
    for (std::size_t i = 0; i < count; ++i)
        target[i] += static_cast<float>(source[i] * gain);
}

void remove_offset(std::span<float> samples) {
    const auto offset = static_cast<float>(mean(samples));
    for (float& sample : samples)
        sample -= offset;
}

} // namespace auscult

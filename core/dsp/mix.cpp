#include "core/dsp/mix.h"

namespace auscult {

Signal Mix::render(std::int64_t start, std::int64_t count) const {
    Signal result{padded_slice(first->samples, start, count), first->rate_hz};
    scale(result.samples, first_gain);
    if (!second || second_gain == 0)
        return result;
    const std::int64_t offset = second_start.value_or(0);
    std::vector<float> other = padded_slice(second->samples, start - offset, count);
    for (std::int64_t i = start; second_start && i < std::min(start + count, first->size()); ++i)
        if (i >= 0 && (i < offset || i >= offset + second->size()))
            other[i - start] = first->samples[i];
    add_scaled(result.samples, other, second_gain);
    return result;
}

} // namespace auscult

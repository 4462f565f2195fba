#include "core/dsp/mix.h"

namespace auscult {

Signal Mix::render(std::int64_t start, std::int64_t count) const {
    Signal result{padded_slice(first->samples, start, count), first->rate_hz};
    scale(result.samples, first_gain);
    if (second && second_gain != 0)
        add_scaled(result.samples, padded_slice(second->samples, start, count), second_gain);
    return result;
}

} // namespace auscult

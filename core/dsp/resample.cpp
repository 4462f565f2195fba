#include "core/dsp/resample.h"

#include "core/support/error.h"

#include <soxr.h>

namespace auscult {

Signal resample(const Signal& signal, int rate_hz) {
    if (signal.rate_hz == rate_hz || signal.samples.empty())
        return {signal.samples, rate_hz};
    const std::int64_t length = (signal.size() * rate_hz + signal.rate_hz - 1) / signal.rate_hz;
    Signal result{std::vector<float>(length), rate_hz};
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
    if (const soxr_error_t error = soxr_oneshot(
            signal.rate_hz, rate_hz, 1, signal.samples.data(), signal.samples.size(), nullptr,
            result.samples.data(), result.samples.size(), nullptr, nullptr, &quality, nullptr))
        throw Error(std::string("resampling failed: ") + error);
    return result;
}

Signal resample_centred(Signal signal, int rate_hz) {
    remove_offset(signal.samples);
    return resample(signal, rate_hz);
}

} // namespace auscult

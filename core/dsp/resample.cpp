#include "core/dsp/resample.h"

#include "core/dsp/levels.h"
#include "core/support/error.h"
#include "core/support/heap.h"

#include <soxr.h>

#include <algorithm>
#include <memory>

namespace auscult {

namespace {

/// In blocks, since libsoxr keeps a copy of all that it is given at once.
Signal resample_less(float offset, const Signal& signal, int rate_hz) {
    if (signal.rate_hz == rate_hz || signal.samples.empty()) {
        Signal same{signal.samples, rate_hz};
        for (float& sample : same.samples)
            sample -= offset;
        return same;
    }
    const auto check = [](soxr_error_t error) {
        if (error != nullptr)
            throw Error(error);
    };
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
    soxr_error_t error = nullptr;
    const std::unique_ptr<soxr, decltype(&soxr_delete)> resampler(
        soxr_create(signal.rate_hz, rate_hz, 1, &error, nullptr, &quality, nullptr), soxr_delete);
    check(error);

    const std::int64_t length = (signal.size() * rate_hz + signal.rate_hz - 1) / signal.rate_hz;
    if (length > 1 << 26)
        release_free_memory();
    Signal result{std::vector<float>(length), rate_hz};
    std::span<float> room = result.samples;
    const auto process = [&](const float* input, std::size_t count) {
        std::size_t made = 0;
        check(
            soxr_process(resampler.get(), input, count, nullptr, room.data(), room.size(), &made));
        room = room.subspan(made);
    };
    std::vector<float> block(std::min<std::size_t>(signal.samples.size(), 1 << 14));
    for (std::span rest(signal.samples); !rest.empty();) {
        const std::size_t count = std::min(rest.size(), block.size());
        std::ranges::transform(rest.first(count), block.begin(),
                               [offset](float sample) { return sample - offset; });
        process(block.data(), count);
        rest = rest.subspan(count);
    }
    process(nullptr, 0); // which flushes it
    return result;
}

} // namespace

Signal resample(const Signal& signal, int rate_hz) {
    return resample_less(0, signal, rate_hz);
}

Signal resample_centred(const Signal& signal, int rate_hz) {
    return resample_less(static_cast<float>(mean(signal.samples)), signal, rate_hz);
}

Signal remake_at(int rate_hz, const Signal& signal,
                 const std::function<std::vector<float>(const Signal&)>& work) {
    // The working copies are gone before the result, the largest of them, is made.
    const Signal remade{work(resample_centred(signal, rate_hz)), rate_hz};
    Signal result = resample(remade, signal.rate_hz);
    result.samples.resize(signal.samples.size());
    return result;
}

} // namespace auscult

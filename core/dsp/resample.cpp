#include "core/dsp/resample.h"

#include "core/dsp/levels.h"
#include "core/support/error.h"
#include "core/support/heap.h"

#include <soxr.h>

#include <algorithm>
#include <memory>

namespace auscult {

namespace {

/// libsoxr keeps a copy of all that it is given at once.
constexpr std::size_t resampled_block = 1 << 14;

void check_soxr(soxr_error_t error) {
    if (error != nullptr)
        throw Error(error);
}

Signal resample_less(float offset, const Signal& signal, int rate_hz) {
    if (signal.rate_hz == rate_hz || signal.samples.empty()) {
        Signal same{signal.samples, rate_hz};
        for (float& sample : same.samples)
            sample -= offset;
        return same;
    }
    Resampler resampler(signal.rate_hz, rate_hz, signal.size());
    std::vector<float> block(std::min(signal.samples.size(), resampled_block));
    for (std::span rest(signal.samples); !rest.empty();) {
        const std::size_t count = std::min(rest.size(), block.size());
        std::ranges::transform(rest.first(count), block.begin(),
                               [offset](float sample) { return sample - offset; });
        resampler.push(std::span(block).first(count));
        rest = rest.subspan(count);
    }
    return resampler.finish();
}

} // namespace

Resampler::Resampler(int from_hz, int to_hz, std::int64_t expected_count)
    : soxr_(nullptr, soxr_delete), from_hz_(from_hz), result_{{}, to_hz} {
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
    soxr_error_t error = nullptr;
    soxr_.reset(soxr_create(from_hz, to_hz, 1, &error, nullptr, &quality, nullptr));
    check_soxr(error);
    if (length_for(expected_count) > 1 << 24)
        release_free_memory();
    result_.samples.reserve(length_for(expected_count));
}

void Resampler::push(std::span<const float> samples) {
    for (; !samples.empty(); samples = samples.subspan(std::min(samples.size(), resampled_block)))
        process(samples.data(), std::min(samples.size(), resampled_block));
}

Signal Resampler::finish() {
    process(nullptr, 0);
    result_.samples.resize(length_for(pushed_count_));
    return std::move(result_);
}

void Resampler::process(const float* input, std::size_t count) {
    pushed_count_ += static_cast<std::int64_t>(count);
    const std::size_t start = result_.samples.size();
    result_.samples.resize(length_for(pushed_count_));
    const std::span room = std::span(result_.samples).subspan(start);
    std::size_t made = 0;
    check_soxr(soxr_process(soxr_.get(), input, count, nullptr, room.data(), room.size(), &made));
    result_.samples.resize(start + made);
}

std::int64_t Resampler::length_for(std::int64_t input_count) const {
    return (input_count * result_.rate_hz + from_hz_ - 1) / from_hz_;
}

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

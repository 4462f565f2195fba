#pragma once

#include "core/dsp/signal.h"

#include <functional>
#include <memory>

struct soxr;

namespace auscult {

/// Changes the rate of a sound as it arrives, with no delay in the result.
class Resampler {
public:
    /// `expected_count` of the input's samples, which only saves the result from growing.
    Resampler(int from_hz, int to_hz, std::int64_t expected_count);

    void push(std::span<const float> samples);
    /// The result is at least as long in time as the input. Call it once.
    [[nodiscard]] Signal finish();

private:
    /// With no `input`, it takes what libsoxr still holds.
    void process(const float* input, std::size_t count);
    [[nodiscard]] std::int64_t length_for(std::int64_t input_count) const;

    std::unique_ptr<soxr, void (*)(soxr*)> soxr_;
    int from_hz_;
    std::int64_t pushed_count_ = 0;
    Signal result_;
};

/// The same sound at another rate, with no delay. It is at least as long in time as the input.
[[nodiscard]] Signal resample(const Signal& signal, int rate_hz);

/// As resample(), without the DC offset, whose steps at the ends would ring.
[[nodiscard]] Signal resample_centred(const Signal& signal, int rate_hz);

/// Has `work` remake the centred sound at another rate, and gives that the input's rate and length.
[[nodiscard]] Signal remake_at(int rate_hz, const Signal& signal,
                               const std::function<std::vector<float>(const Signal&)>& work);

} // namespace auscult

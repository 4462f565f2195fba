#pragma once

#include "core/domain/organ.h"
#include "core/dsp/signal.h"
#include "core/support/progress.h"

#include <memory>

namespace auscult {

/// Removes noise from sound as it arrives. One thread may use it at a time.
class DenoiserStream {
public:
    virtual ~DenoiserStream() = default;

    /// The most that the output trails the input by.
    [[nodiscard]] virtual std::int64_t delay_samples() const = 0;

    /// Returns what is ready. End to end, the results are aligned with the input to the sample, and
    /// do not depend on the sizes of the blocks.
    [[nodiscard]] virtual std::vector<float> push(std::span<const float> samples) = 0;
};

/// Removes noise from a whole recording. Safe to call from several threads at once.
class Denoiser {
public:
    virtual ~Denoiser() = default;

    /// The result has the input's rate, length and scale, and is aligned with it to the sample.
    [[nodiscard]] virtual Signal denoise(const Signal& noisy, Organ organ,
                                         Progress& progress) const = 0;

    /// The denoiser must outlive it. A method that is not causal streams by denoising the last few
    /// seconds again and again, half a second behind.
    [[nodiscard]] virtual std::unique_ptr<DenoiserStream> stream(int rate_hz, Organ organ) const;
};

} // namespace auscult

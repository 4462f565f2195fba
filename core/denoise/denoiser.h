#pragma once

#include "core/dsp/signal.h"
#include "core/support/organ.h"
#include "core/support/progress.h"

namespace auscult {

/// Removes noise from a whole recording. Safe to call from several threads at once.
class Denoiser {
public:
    virtual ~Denoiser() = default;

    /// The result has the input's rate, length and scale, and is aligned with it to the sample.
    [[nodiscard]] virtual Signal denoise(const Signal& noisy, Organ organ,
                                         Progress& progress) const = 0;
};

} // namespace auscult

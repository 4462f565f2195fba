#pragma once

#include "core/denoise/denoiser.h"

namespace auscult {

/// A zero-phase Butterworth filter that keeps the organ's band.
class Bandpass : public Denoiser {
public:
    [[nodiscard]] static Band kept_band(Organ organ);

    [[nodiscard]] Signal denoise(const Signal& noisy, Organ organ,
                                 Progress& progress) const override;
};

} // namespace auscult

#pragma once

#include "core/denoise/framed_denoiser.h"
#include "core/denoise/tiler.h"
#include "core/neural/backend.h"

namespace auscult {

/// For a network that turns a time-frequency image into a mask.
class MaskDenoiser : public FramedDenoiser {
public:
    MaskDenoiser(Transform transform, std::shared_ptr<const Network> network)
        : FramedDenoiser({Tiler::rate_hz, Tiler::frame_samples, 1381}), transform_(transform),
          network_(std::move(network)) {}

private:
    void denoise_frames(Array& frames, Organ organ) const override;

    Transform transform_;
    std::shared_ptr<const Network> network_;
};

} // namespace auscult

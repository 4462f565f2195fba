#pragma once

#include "core/denoise/framed_denoiser.h"
#include "core/neural/backend.h"

namespace auscult {

/// Our own network for a whole recording. It looks both ways over 3.2 s.
class AutoDenoiser : public FramedDenoiser {
public:
    static constexpr Framing framing{4000, 12800, 6420};

    explicit AutoDenoiser(std::shared_ptr<const Network> network)
        : FramedDenoiser(framing), network_(std::move(network)) {}

private:
    void denoise_frames(Array& frames, Organ organ) const override;

    std::shared_ptr<const Network> network_;
};

} // namespace auscult

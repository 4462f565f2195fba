#pragma once

#include "core/denoise/denoiser.h"
#include "core/neural/backend.h"

namespace auscult {

/// Runs LU-Net over a recording, in overlapping frames that are cross-faded.
class LuNetDenoiser : public Denoiser {
public:
    static constexpr int rate_hz = 1000;
    static constexpr std::int64_t frame_samples = 800;

    /// What a frame is multiplied by on its way in, and what the network's answer has been
    /// multiplied by. They make the recording's gain irrelevant; training uses them too.
    struct FrameGains {
        double input = 0;
        double output = 0;
    };
    [[nodiscard]] static FrameGains gains_for(std::span<const float> noisy_frame);

    explicit LuNetDenoiser(std::shared_ptr<const Network> network) : network_(std::move(network)) {}

    [[nodiscard]] Signal denoise(const Signal& noisy, Organ organ,
                                 Progress& progress) const override;

private:
    std::shared_ptr<const Network> network_;
};

} // namespace auscult

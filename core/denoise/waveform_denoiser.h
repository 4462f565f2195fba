#pragma once

#include "core/denoise/framed_denoiser.h"
#include "core/neural/backend.h"

namespace auscult {

inline constexpr FramedDenoiser::Framing lunet_framing{1000, 800, 203};
inline constexpr FramedDenoiser::Framing uformer_framing{8000, 8000, 2707};

/// For a network that turns a noisy waveform into a clean one.
class WaveformDenoiser : public FramedDenoiser {
public:
    /// What a frame is multiplied by on its way in, and what the network's answer has been
    /// multiplied by. They make the recording's gain irrelevant; training uses them too.
    struct FrameGains {
        double input = 0;
        double output = 0;
    };
    [[nodiscard]] static FrameGains gains_for(std::span<const float> noisy_frame);

    WaveformDenoiser(Framing framing, std::shared_ptr<const Network> network)
        : FramedDenoiser(framing), network_(std::move(network)) {}

private:
    void denoise_frames(Array& frames, Organ organ) const override;

    std::shared_ptr<const Network> network_;
};

} // namespace auscult

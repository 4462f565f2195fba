#pragma once

#include "core/denoise/denoiser.h"
#include "core/denoise/frame_transform.h"
#include "core/neural/backend.h"

namespace auscult {

/// Our own causal network. A whole recording goes through the same stream as live sound.
class LiveDenoiser : public Denoiser {
public:
    explicit LiveDenoiser(std::shared_ptr<const Network> network) : network_(std::move(network)) {}

    [[nodiscard]] Signal denoise(const Signal& noisy, Organ organ,
                                 Progress& progress) const override;
    [[nodiscard]] std::unique_ptr<DenoiserStream> stream(int rate_hz, Organ organ) const override;

private:
    std::shared_ptr<const Network> network_;
};

/// Cuts sound into spectra as it arrives. Frame k is centred k hops after the start.
class FrameCutter {
public:
    explicit FrameCutter(int rate_hz)
        : transform_(rate_hz), frame_(2 * transform_.hop_samples()),
          filled_(transform_.hop_samples()) {}

    [[nodiscard]] FrameTransform& transform() { return transform_; }

    /// The frames that `samples` complete.
    [[nodiscard]] std::vector<FrameSpectrum> push(std::span<const float> samples);

private:
    [[nodiscard]] FrameSpectrum finish_frame();

    FrameTransform transform_;
    std::vector<float> frame_;
    std::int64_t filled_;
    int hops_averaged_ = 0;
    double offset_ = 0;
};

} // namespace auscult

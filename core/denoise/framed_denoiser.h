#pragma once

#include "core/denoise/denoiser.h"
#include "core/neural/array.h"

namespace auscult {

/// Runs a network over a recording at the network's rate, in overlapping frames that go in batches
/// and are cross-faded.
class FramedDenoiser : public Denoiser {
public:
    struct Framing {
        int rate_hz = 0;
        std::int64_t frame_samples = 0;
        /// No multiple of the network's strides, so that each frame sees a sample in another phase.
        std::int64_t hop_samples = 0;
        /// Otherwise a recording shorter than a frame is padded with silence.
        bool takes_shorter_frames = false;
    };

    [[nodiscard]] Signal denoise(const Signal& noisy, Organ organ, Progress& progress) const final;

protected:
    explicit FramedDenoiser(Framing framing) : framing_(framing) {}

    /// Works in place on [frames, samples]. A frame may be silent.
    virtual void denoise_frames(Array& frames, Organ organ) const = 0;

private:
    [[nodiscard]] std::vector<float> denoise_at_own_rate(const Signal& input, Organ organ,
                                                         Progress& progress) const;

    Framing framing_;
};

} // namespace auscult

#pragma once

#include "core/denoise/denoiser.h"

namespace auscult {

/// Runs a classical method over blocks of about 4 s, so that it follows a changing noise level and
/// its thresholds do not grow with the recording.
class BlockDenoiser : public Denoiser {
public:
    /// A slower recording keeps its own rate, or the noise would be measured in an empty band.
    static constexpr int highest_rate_hz = 4000;
    static constexpr std::int64_t block_samples = 16384;

    /// A block peaks at 1, and is mirrored at its ends to a multiple of 32 samples.
    using CleanBlock = std::function<std::vector<float>(const Signal& block)>;

    explicit BlockDenoiser(CleanBlock clean) : clean_(std::move(clean)) {}

    [[nodiscard]] Signal denoise(const Signal& noisy, Organ organ,
                                 Progress& progress) const override;

private:
    [[nodiscard]] std::vector<float> denoise_blocks(const Signal& input, Progress& progress) const;

    CleanBlock clean_;
};

} // namespace auscult

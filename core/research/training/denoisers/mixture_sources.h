#pragma once

#include "core/research/corpus/clip_bank.h"

#include <functional>

namespace auscult {

/// A sound to learn from, alone and under noise.
struct Mixture {
    std::vector<float> clean;
    std::vector<float> noisy;
};

/// Mixes a fresh mixture of this many samples from the `train` split.
using MixtureSource = std::function<Mixture(std::int64_t count, Random&)>;

/// Hearts under breathing and a ward, the noises of the LU-Net paper.
[[nodiscard]] MixtureSource ward_heart_mixtures(const Index& index, int rate_hz);

/// Hearts under hiss, the chest's own background and speech, the noises of the CWT U-Net thesis.
[[nodiscard]] MixtureSource thesis_heart_mixtures(const Index& index, int rate_hz);

/// Lungs under hiss, a heart and a ward, the noises of the Uformer paper.
[[nodiscard]] MixtureSource lung_mixtures(const Index& index, int rate_hz);

} // namespace auscult

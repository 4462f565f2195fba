#pragma once

#include "core/corpus/clip_bank.h"

#include <functional>

namespace auscult {

/// A sound to learn from, alone and under noise.
struct Scene {
    std::vector<float> clean;
    std::vector<float> noisy;
};

/// Mixes a fresh scene of this many samples from the `train` split.
using SceneSource = std::function<Scene(std::int64_t count, Random&)>;

/// Hearts under breathing and a ward, the noises of the LU-Net paper.
[[nodiscard]] SceneSource ward_heart_scenes(const Index& index, int rate_hz);

/// Hearts under hiss, the chest's own background and speech, the noises of the CWT U-Net thesis.
[[nodiscard]] SceneSource thesis_heart_scenes(const Index& index, int rate_hz);

/// Lungs under hiss, a heart and a ward, the noises of the Uformer paper.
[[nodiscard]] SceneSource lung_scenes(const Index& index, int rate_hz);

} // namespace auscult

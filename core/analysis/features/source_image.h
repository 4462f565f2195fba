#pragma once

#include "core/analysis/features/sound_image.h"

namespace auscult {

/// Turns about 6 s of sound into the image that the source classifier sees: 2 to 1900 Hz, each
/// band against its own median. It shows what the sound does, and nothing of the device's colour.
/// It has SoundImager's rate, frames and steps. One thread may use an object at a time.
class SourceImager {
public:
    static constexpr int bands = 48;
    static constexpr int steps = 96;
    static constexpr int frames = 4 * steps;
    static constexpr std::int64_t window_samples = steps * SoundImager::step_samples;

    SourceImager();

    [[nodiscard]] static Array blank_images(std::int64_t count) {
        return Array::zeros({count, 1, bands, frames});
    }

    void draw(std::span<const float> window, std::span<float> image);

private:
    Butterworth infrasound_;
    Butterworth high_pass_;
    Stft stft_;
    MelBank low_bank_;
    MelBank high_bank_;
};

} // namespace auscult

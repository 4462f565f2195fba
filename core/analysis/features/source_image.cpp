#include "core/analysis/features/source_image.h"

#include "core/dsp/levels.h"

#include <array>

namespace auscult {
namespace {

constexpr int source_fft = 256;
/// Mel bands alone would leave a bell's whole heart to three or four.
constexpr int source_low_bands = 15;

} // namespace

SourceImager::SourceImager()
    : infrasound_({2, 12}, 2, SoundImager::rate_hz), high_pass_({20, 0}, 4, SoundImager::rate_hz),
      stft_(200, source_fft),
      low_bank_({15, 270}, source_low_bands, source_fft, SoundImager::rate_hz),
      high_bank_({245, 1900}, bands - source_low_bands - 1, source_fft, SoundImager::rate_hz) {}

void SourceImager::draw(std::span<const float> window, std::span<float> image) {
    std::vector<float> sound = high_pass_.zero_phase(window);
    const double gain = 1 / std::max(rms(sound), 1e-30);
    scale(sound, gain);
    // Above 20 Hz an ECG is like a faint heart. The first band shows its slow waves.
    const auto slow_levels = block_rms(infrasound_.zero_phase(window), SoundImager::hop_samples);
    std::array<float, bands> column{};
    for (int frame = 0; frame < frames; ++frame) {
        const auto spectrum = stft_.frame_at(sound, (2 * frame + 1) * SoundImager::hop_samples / 2);
        // Turned down, or it would raise the floor of all the bands.
        column.front() = static_cast<float>(std::pow(0.05 * gain * slow_levels[frame], 2));
        low_bank_.apply(spectrum, std::span(column).subspan(1));
        high_bank_.apply(spectrum, std::span(column).subspan(1 + source_low_bands));
        for (int band = 0; band < bands; ++band)
            image[band * frames + frame] = column[band];
    }
    subtract_band_medians(image, bands, 0);
}

} // namespace auscult

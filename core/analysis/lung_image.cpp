#include "core/analysis/lung_image.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"

#include <algorithm>
#include <array>

namespace auscult {
namespace {

constexpr Band mel_band{100, 1900};
/// Raw stethoscopes hold loud heart sounds below this, which would leak into every band.
constexpr double high_pass_hz = 120;
constexpr int long_fft = 256;
constexpr int short_fft = 64;
constexpr int short_window = 48;
constexpr int short_frames_per_hop = 4;

using Column = std::array<float, LungImager::bands>;

/// Turns powers, [bands, frames], into bels above each band's usual level.
void normalise(std::span<float> powers) {
    const auto row = [&](int band) {
        return powers.subspan(band * LungImager::frames, LungImager::frames);
    };
    Column medians{};
    for (int band = 0; band < LungImager::bands; ++band)
        medians[band] = quantile({row(band).begin(), row(band).end()}, 0.5);
    // The floor hides rounding noise in bands that the stethoscope does not pass.
    const auto floor = static_cast<float>(3e-6 * mean(medians) + 1e-12);
    for (float& median : medians)
        median = std::log10(median + floor);

    for (int band = 0; band < LungImager::bands; ++band) {
        // Smoothed across bands, or a wheeze that never stops would be taken for the background.
        const int reach = std::min({3, band, LungImager::bands - 1 - band});
        const auto usual =
            static_cast<float>(mean(std::span(medians).subspan(band - reach, 2 * reach + 1)));
        for (float& value : row(band))
            value = std::clamp(std::log10(value + floor) - usual, -2.0F, 4.0F);
    }
}

} // namespace

LungImager::LungImager()
    : long_stft_(long_fft, long_fft), short_stft_(short_window, short_fft),
      long_bank_(mel_band, bands, long_fft, rate_hz),
      short_bank_(mel_band, bands, short_fft, rate_hz) {}

void LungImager::draw(std::span<const float> window, std::span<float> image) {
    std::vector<float> sound = Butterworth({high_pass_hz, 0}, 4, rate_hz).zero_phase(window);
    scale(sound, 1 / std::max(rms(sound), 1e-30));

    const auto long_image = image.first(bands * frames);
    const auto short_image = image.last(bands * frames);
    std::ranges::fill(short_image, 0.0F);
    Column column{};
    for (int frame = 0; frame < frames; ++frame) {
        const int start = frame * hop_samples;
        long_bank_.apply(long_stft_.frame_at(sound, start + hop_samples / 2), column);
        for (int band = 0; band < bands; ++band)
            long_image[band * frames + frame] = column[band];
        // The loudest of several short frames, so that no crackle falls between two.
        for (int part = 0; part < short_frames_per_hop; ++part) {
            const int centre = start + (2 * part + 1) * hop_samples / (2 * short_frames_per_hop);
            short_bank_.apply(short_stft_.frame_at(sound, centre), column);
            for (int band = 0; band < bands; ++band) {
                float& power = short_image[band * frames + frame];
                power = std::max(power, column[band]);
            }
        }
    }
    normalise(long_image);
    normalise(short_image);
}

} // namespace auscult

#include "core/analysis/features/sound_image.h"

#include "core/dsp/levels.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace auscult {
namespace {

constexpr Band mel_band(Organ organ) {
    return organ == Organ::lung ? Band{100, 1900} : Band{25, 1000};
}

/// Raw stethoscopes hold loud heart sounds and rumble below this, which would leak into every band.
constexpr double high_pass_hz(Organ organ) {
    return organ == Organ::lung ? 120 : 25;
}
constexpr int short_fft(Organ organ) {
    return organ == Organ::lung ? 64 : 128;
}

constexpr int short_window(Organ organ) {
    return short_fft(organ) * 3 / 4;
}

constexpr int long_fft = 256;
constexpr int short_frames_per_hop = 4;

using Column = std::array<float, SoundImager::bands>;

/// The frames that hold sound. Digital silence, as from padding or a muted input, is no background.
std::vector<std::size_t> sounding_frames(std::span<const float> powers, std::size_t frame_count) {
    std::vector<float> totals(frame_count);
    for (std::size_t first = 0; first < powers.size(); first += frame_count)
        add_scaled(totals, powers.subspan(first), 1);
    const double silence = 1e-7 * mean(totals);
    std::vector<std::size_t> frames;
    for (std::size_t frame = 0; frame < frame_count; ++frame)
        if (totals[frame] >= silence)
            frames.push_back(frame);
    return frames;
}

} // namespace

void subtract_band_medians(std::span<float> powers, int band_count, int smoothing_bands) {
    const std::size_t frame_count = powers.size() / band_count;
    const auto row = [&](int band) { return powers.subspan(band * frame_count, frame_count); };
    const auto sounding = sounding_frames(powers, frame_count);
    std::vector<float> medians(band_count);
    for (int band = 0; band < band_count; ++band) {
        std::vector<float> values(sounding.size());
        std::ranges::transform(sounding, values.begin(),
                               [&](std::size_t frame) { return row(band)[frame]; });
        medians[band] = quantile(std::move(values), 0.5);
    }
    // The floor hides rounding noise in bands that the stethoscope does not pass.
    const auto floor = static_cast<float>(3e-6 * mean(medians) + 1e-12);
    for (float& median : medians)
        median = std::log10(median + floor);

    for (int band = 0; band < band_count; ++band) {
        const int reach = std::min({smoothing_bands, band, band_count - 1 - band});
        const auto usual =
            static_cast<float>(mean(std::span(medians).subspan(band - reach, 2 * reach + 1)));
        for (float& value : row(band))
            value = std::clamp(std::numbers::log10e_v<float> * std::log(value + floor) - usual,
                               -2.0F, 4.0F);
    }
}

SoundImager::SoundImager(Organ organ)
    : high_pass_({high_pass_hz(organ), 0}, 4, rate_hz), long_stft_(long_fft, long_fft),
      short_stft_(short_window(organ), short_fft(organ)),
      long_bank_(mel_band(organ), bands, long_fft, rate_hz),
      short_bank_(mel_band(organ), bands, short_fft(organ), rate_hz) {}

void SoundImager::draw(std::span<const float> window, std::span<float> image) {
    std::vector<float> sound = high_pass_.zero_phase(window);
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
    // Smoothed across bands, or a wheeze that never stops would be taken for the background.
    for (const auto part : {long_image, short_image})
        subtract_band_medians(part, bands, 3);
}

} // namespace auscult

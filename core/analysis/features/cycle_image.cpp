#include "core/analysis/features/cycle_image.h"

#include "core/analysis/features/sound_image.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"

#include <algorithm>
#include <array>

namespace auscult {

Array CycleImage::powers_of(const Signal& signal) {
    constexpr int rate_hz = 4000;
    constexpr int frame_samples = 256;
    constexpr int fft_size = 128;
    constexpr int parts = 4;
    const std::vector<float> sound =
        Butterworth({100, 0}, 4, rate_hz).zero_phase(resample_centred(signal, rate_hz).samples);
    const std::int64_t frames = std::ssize(sound) / frame_samples + 1;
    Array powers = Array::zeros({bands, frames});
    Stft stft(fft_size, fft_size);
    const MelBank bank({100, 1900}, bands, fft_size, rate_hz);
    std::array<float, bands> column{};
    for (std::int64_t part = 0; part < parts * frames; ++part) {
        bank.apply(stft.frame_at(sound, (2 * part + 1) * frame_samples / (2 * parts)), column);
        for (int band = 0; band < bands; ++band)
            powers.item(band)[part / parts] += column[band];
    }
    scale(powers.values, 1 / std::max(mean(powers.values), 1e-30));
    return powers;
}

Array CycleImage::of_powers(const Array& powers) {
    const std::int64_t frames = powers.shape.back();
    Array image = Array::zeros({2, bands, frames});
    const std::span<float> levels = image.item(0);
    std::ranges::copy(powers.values, levels.begin());
    subtract_band_medians(levels, bands, 0);
    for (int band = 0; band < bands; ++band) {
        const auto row = levels.subspan(band * frames, frames);
        const std::vector<float> values(row.begin(), row.end());
        const float spread = quantile(values, 0.85) - quantile(values, 0.15) + 0.1F;
        std::ranges::transform(row, image.item(1).begin() + band * frames,
                               [spread](float level) { return std::tanh(level / spread); });
    }
    return image;
}

} // namespace auscult

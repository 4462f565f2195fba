#include "core/analysis/features/heart_image.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {
namespace {

float band_quantile(const Array& powers, int band, double fraction) {
    std::vector<float> values;
    for (std::int64_t frame = 0; frame < powers.shape.front(); frame += 2)
        values.push_back(powers.item(frame)[band]);
    return quantile(std::move(values), fraction);
}

} // namespace

Array HeartImager::powers(Stft& stft, std::span<const float> sound) const {
    Array all = Array::zeros({std::ssize(sound) / hop_samples, bands});
    for (std::int64_t frame = 0; frame < all.shape.front(); ++frame)
        bank_.apply(stft.frame_at(sound, frame * hop_samples), all.item(frame));
    return all;
}

Array HeartImager::draw(std::span<const float> sound) {
    // The floor hides rounding noise in bands that the stethoscope does not pass.
    constexpr float floor = 2e-7F;
    std::vector<float> passed = Butterworth({18, 0}, 2, rate_hz).zero_phase(sound);
    scale(passed, 1 / std::max(rms(passed), 1e-30));
    const std::array windows{powers(long_, passed), powers(short_, passed)};
    float loudest = 1e-4F;
    for (int band = 0; band < bands; ++band)
        loudest = std::max(loudest, band_quantile(windows.front(), band, 0.93));

    const std::int64_t frames = windows.front().shape.front();
    Array image = Array::zeros({frames, bands, planes});
    for (int plane = 0; plane < 2; ++plane) {
        for (int band = 0; band < bands; ++band) {
            const float quiet =
                std::log10(band_quantile(windows[plane], band, 0.3) / loudest + floor);
            for (std::int64_t frame = 0; frame < frames; ++frame) {
                const std::int64_t cell = frame * bands + band;
                const float level = std::log10(windows[plane].values[cell] / loudest + floor);
                image.values[cell * planes + plane] = std::clamp(level - quiet, -2.0F, 6.0F) / 1.5F;
                if (plane == 0)
                    image.values[cell * planes + 2] = std::min(level / 2.5F + 1.3F, 2.5F);
            }
        }
    }
    return image;
}

} // namespace auscult

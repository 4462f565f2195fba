#include "core/analysis/source/periodicity.h"

#include "core/analysis/features/window_scan.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/dsp/mel.h"
#include "core/dsp/resample.h"
#include "core/dsp/stft.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr int rhythm_bands = Rhythm::image_rows / 2;

} // namespace

std::string rhythm_model_id(Organ organ) {
    return organ == Organ::heart ? "beats" : "breaths";
}

Array rhythm_image(std::span<const float> sound, Organ organ) {
    constexpr int fft_size = 256;
    const Band band = organ == Organ::heart ? Band{20, 800} : Band{110, 1900};
    std::vector<float> passed = Butterworth({band.low_hz, 0}, 4, Rhythm::rate_hz).zero_phase(sound);
    scale(passed, 1 / std::max(rms(passed), 1e-30));

    const std::int64_t frames = std::ssize(sound) / Rhythm::hop_samples;
    Array image = Array::zeros({Rhythm::image_rows, frames});
    Stft stft(organ == Organ::heart ? 200 : fft_size, fft_size);
    const MelBank bank(band, rhythm_bands, fft_size, Rhythm::rate_hz);
    std::array<float, rhythm_bands> column{};
    for (std::int64_t frame = 0; frame < frames; ++frame) {
        bank.apply(stft.frame_at(passed, frame * Rhythm::hop_samples), column);
        for (int row = 0; row < rhythm_bands; ++row)
            image.values[row * frames + frame] = column[row];
    }

    const auto row_quantile = [&](int row, double fraction) {
        return quantile({image.item(row).begin(), image.item(row).end()}, fraction);
    };
    float loudest = 1e-9F;
    for (int row = 0; row < rhythm_bands; ++row)
        loudest = std::max(loudest, row_quantile(row, 0.9));
    for (int row = 0; row < rhythm_bands; ++row) {
        // The floor hides rounding noise in bands that the stethoscope does not pass.
        for (float& value : image.item(row))
            value = std::log10(value / loudest + 1e-6F);
        const float usual = row_quantile(row, 0.5);
        for (std::int64_t frame = 0; frame < frames; ++frame) {
            float& value = image.item(row)[frame];
            image.item(rhythm_bands + row)[frame] = std::min(value / 3 + 1, 2.0F);
            value = std::clamp(value - usual, -2.0F, 4.0F);
        }
    }
    return image;
}

Rhythm follow_rhythm(const Network& network, const Signal& signal, Organ organ,
                     Progress& progress) {
    const Signal sound = resample_centred(signal, Rhythm::rate_hz);
    const std::int64_t frames = sound.size() / Rhythm::hop_samples + 1;
    const std::int64_t window = std::clamp<std::int64_t>(frames, 10, 350);
    const auto draw = [&](std::int64_t first) {
        return rhythm_image(
            padded_slice(sound.samples, first * Rhythm::hop_samples, window * Rhythm::hop_samples),
            organ);
    };
    const LogitTracks tracks =
        run_in_windows(network, {static_cast<std::size_t>(phase_count(organ)) + 1, frames, window},
                       draw, progress);
    Rhythm rhythm{{tracks.begin(), tracks.end() - 1}, mean(tracks.back())};
    softmax_across(rhythm.phases);
    return rhythm;
}

} // namespace auscult

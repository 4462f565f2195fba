#include "core/analysis/features/lung_image.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"

namespace auscult {
namespace {

using BandLevels = std::array<float, LungImager::bands>;

/// Turns [frames, bands] of power into bels over each band's quiet moments. Those are smoothed
/// across the bands, or a wheeze that never stops would be taken for the background.
void to_bels_over_quiet(Array& powers) {
    constexpr int bands = LungImager::bands;
    const std::int64_t frames = powers.shape.front();
    // The floor hides rounding noise in bands that the stethoscope does not pass.
    const auto floor = static_cast<float>(1e-6 * mean(powers.values) + 1e-14);
    for (float& power : powers.values)
        power = std::numbers::log10e_v<float> * std::log(power + floor);
    BandLevels quiet{};
    for (int band = 0; band < bands; ++band) {
        std::vector<float> levels;
        for (std::int64_t frame = 0; frame < frames; frame += 3)
            levels.push_back(powers.values[frame * bands + band]);
        quiet[band] = quantile(std::move(levels), 0.35);
    }
    for (int band = 0; band < bands; ++band) {
        const int reach = std::min({3, band, bands - 1 - band});
        const auto usual =
            static_cast<float>(mean(std::span(quiet).subspan(band - reach, 2 * reach + 1)));
        for (std::int64_t frame = 0; frame < frames; ++frame)
            powers.values[frame * bands + band] -= usual;
    }
}

/// The arithmetic over the geometric mean of the powers of brief moments, within two frames either
/// way. The result is 0 for a steady noise, and rises with the log of that ratio's log.
float impulsiveness_at(std::int64_t frame, int band, const Array& mean_powers,
                       const Array& mean_logs) {
    constexpr float of_steady_noise = 0.5F;
    const std::int64_t first = std::max<std::int64_t>(frame - 2, 0);
    const std::int64_t end = std::min(frame + 3, mean_powers.shape.front());
    float power = 0;
    float log_power = 0;
    for (std::int64_t near = first; near < end; ++near) {
        power += mean_powers.values[near * LungImager::bands + band];
        log_power += mean_logs.values[near * LungImager::bands + band];
    }
    const auto count = static_cast<float>(end - first);
    const float excess = std::log(power / count) - log_power / count;
    return 1.5F * std::log(std::max(excess / of_steady_noise, 0.4F));
}

} // namespace

Array LungImager::draw(std::span<const float> sound) {
    constexpr int parts = 4;
    constexpr float least_power = 1e-7F; // The product of four must fit a float.
    // A raw stethoscope's heart sounds and rumble would leak into every band.
    std::vector<float> passed = Butterworth({100, 0}, 3, rate_hz).zero_phase(sound);
    scale(passed, 1 / std::max(rms(passed), 1e-30));
    const std::int64_t frames = std::ssize(sound) / hop_samples;
    Array tones = Array::zeros({frames, bands});
    Array peaks = Array::zeros({frames, bands});
    Array mean_powers = Array::zeros({frames, bands});
    Array mean_logs = Array::zeros({frames, bands});
    for (std::int64_t frame = 0; frame < frames; ++frame) {
        const std::int64_t start = frame * hop_samples;
        long_bank_.apply(long_.frame_at(passed, start + hop_samples / 2), tones.item(frame));
        std::array<Complex, 33> loudest{};
        BandLevels products;
        products.fill(1);
        for (int part = 0; part < parts; ++part) {
            const auto spectrum =
                short_.frame_at(passed, start + (2 * part + 1) * hop_samples / (2 * parts));
            for (std::size_t bin = 0; bin < loudest.size(); ++bin)
                if (power_of(spectrum[bin]) > power_of(loudest[bin]))
                    loudest[bin] = spectrum[bin];
            BandLevels powers{};
            short_bank_.apply(spectrum, powers);
            for (int row = 0; row < bands; ++row) {
                const float power = powers[row] + least_power;
                mean_powers.values[frame * bands + row] += power / parts;
                products[row] *= power;
            }
        }
        std::ranges::transform(products, mean_logs.item(frame).begin(),
                               [](float product) { return std::log(product) / parts; });
        short_bank_.apply(loudest, peaks.item(frame));
    }
    to_bels_over_quiet(tones);
    to_bels_over_quiet(peaks);

    Array image = Array::zeros({frames, bands, planes});
    for (std::int64_t frame = 0; frame < frames; ++frame) {
        for (int row = 0; row < bands; ++row) {
            const auto peak_at = [&](std::int64_t offset) {
                return peaks
                    .values[std::clamp<std::int64_t>(frame + offset, 0, frames - 1) * bands + row];
            };
            const float around =
                (peak_at(-3) + peak_at(-2) + peak_at(-1) + peak_at(1) + peak_at(2) + peak_at(3)) /
                6;
            const std::int64_t cell = frame * bands + row;
            image.values[cell * planes] = std::clamp(tones.values[cell], -2.0F, 5.0F);
            image.values[cell * planes + 1] = std::clamp(peak_at(0), -2.0F, 5.0F);
            image.values[cell * planes + 2] = std::clamp(2.5F * (peak_at(0) - around), -3.0F, 5.0F);
            image.values[cell * planes + 3] = impulsiveness_at(frame, row, mean_powers, mean_logs);
        }
    }
    return image;
}

} // namespace auscult

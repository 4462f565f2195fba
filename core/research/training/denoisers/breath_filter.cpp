#include "core/research/training/denoisers/breath_filter.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/research/training/denoisers/power_image.h"

#include <algorithm>

namespace auscult {
namespace {

/// Each value over the median of those within a fifth of a second.
std::vector<float> over_local_median(std::span<const float> values) {
    constexpr std::int64_t reach = 12;
    std::vector<float> ratios(values.size());
    for (std::int64_t t = 0; t < std::ssize(values); ++t)
        ratios[t] = values[t] / quantile({values.begin() + std::max<std::int64_t>(t - reach, 0),
                                          values.begin() + std::min(t + reach, std::ssize(values))},
                                         0.5);
    return ratios;
}

/// Flattens the bins under 200 Hz wherever those under 80 Hz thump.
void remove_heart_beats(Stft::Frames& frames, const PowerImage& raw_powers) {
    const auto thumps = smoothed(over_local_median(band_sum(raw_powers, 1, 3)), 1);
    for (std::size_t bin = 0; bin < 7; ++bin) {
        const auto excess = over_local_median(raw_powers[bin]);
        for (std::size_t t = 0; t < frames.size(); ++t)
            if (thumps[t] > 3 && excess[t] > 1.5F)
                frames[t][bin] *= std::sqrt(1.5F / excess[t]);
    }
}

std::vector<float> least_gains(std::span<const LabelledBreath> breaths, std::size_t frames,
                               double hop_s) {
    std::vector<float> gains(frames);
    for (const LabelledBreath& breath : breaths)
        for (std::size_t t = 0; t < frames && breath.label != BreathLabel::normal; ++t)
            if (breath.span.contains(static_cast<double>(t) * hop_s))
                gains[t] = 0.8F;
    return smoothed(gains, 3);
}

} // namespace

std::vector<float> filter_by_breath(const Signal& recording,
                                    std::span<const LabelledBreath> breaths, bool is_raw) {
    const std::int64_t hop = recording.index_at(0.016);
    Stft stft(2 * hop, 2 * hop);
    const Butterworth high_pass({is_raw ? 90.0 : 70.0, 0}, 4, recording.rate_hz);
    Stft::Frames frames = stft.forward(high_pass.zero_phase(recording.samples), hop);
    if (is_raw)
        remove_heart_beats(frames, powers_of(stft.forward(recording.samples, hop)));

    PowerImage over_floor = powers_of(frames);
    PowerImage lasting;
    for (std::vector<float>& row : over_floor) {
        lasting.push_back(smoothed(row, 2));
        const double floor = 1.4 * quantile(lasting.back(), 0.15);
        scale(row, 1 / floor);
        scale(lasting.back(), 1 / floor);
    }
    lasting = smoothed_across_bins(lasting, 4);
    const auto least =
        least_gains(breaths, frames.size(), static_cast<double>(hop) / recording.rate_hz);

    for (std::size_t bin = 0; bin < lasting.size(); ++bin) {
        // Going by rank leaves the louder part of a recording whose sound never pauses.
        const float pause = std::min(quantile(lasting[bin], 0.3), 3.0F);
        const float breath = std::max(std::min(quantile(lasting[bin], 0.58), 6.0F), 1.16F * pause);
        for (std::size_t t = 0; t < frames.size(); ++t) {
            // Smoothing would hide a crackle or a wheeze, so a cell also counts by itself.
            frames[t][bin] *= std::max({log_ramp(lasting[bin][t], pause, breath),
                                        log_ramp(over_floor[bin][t], 8, 16), least[t]});
        }
    }
    return stft.inverse(frames, hop, recording.size());
}

} // namespace auscult

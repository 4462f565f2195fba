#include "core/research/evaluation/spectra.h"

#include "core/dsp/framing.h"
#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

void MeanSpectrum::add(std::span<const float> samples, double reference_rms) {
    const auto starts = frame_starts(std::ssize(samples), window_samples, window_samples / 2);
    const double unit = 2 * std::max(reference_rms * reference_rms, 1e-30);
    const double weight = 1 / (unit * static_cast<double>(starts.size()));
    for (const std::int64_t start : starts) {
        const auto bins = stft_.frame_at(samples, start + window_samples / 2);
        for (std::size_t bin = 0; bin < bins.size(); ++bin)
            powers_[bin] += weight * power_of(bins[bin]);
    }
    ++count_;
}

std::vector<double> MeanSpectrum::levels_db() const {
    std::vector<double> levels(powers_.size());
    std::ranges::transform(powers_, levels.begin(), [&](double power) {
        return amplitude_to_db(std::sqrt(power / std::max(count_, 1)));
    });
    return levels;
}

} // namespace auscult

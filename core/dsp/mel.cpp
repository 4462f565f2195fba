#include "core/dsp/mel.h"

#include <algorithm>
#include <numeric>

namespace auscult {

double hz_to_mel(double hz) {
    return 2595 * std::log10(1 + hz / mel_corner_hz);
}

double mel_to_hz(double mel) {
    return mel_corner_hz * (std::pow(10.0, mel / 2595) - 1);
}

MelBank::MelBank(Band band, int band_count, std::int64_t fft_size, int rate_hz, double corner_hz) {
    const double squeeze = mel_corner_hz / corner_hz;
    const double low_mel = hz_to_mel(squeeze * band.low_hz);
    const double step_mel = (hz_to_mel(squeeze * band.high_hz) - low_mel) / (band_count + 1);
    const auto bin_of = [&](int point) {
        return mel_to_hz(low_mel + point * step_mel) / squeeze * static_cast<double>(fft_size) /
               rate_hz;
    };
    for (int i = 0; i < band_count; ++i) {
        const double centre = bin_of(i + 1);
        // A triangle narrower than a bin could fall between two and see nothing.
        const double left = std::min(bin_of(i), centre - 1);
        const double right = std::max(bin_of(i + 2), centre + 1);
        const int first = std::max(0, static_cast<int>(std::ceil(left)));
        std::vector<float> weights;
        for (int bin = first; bin < right && bin <= fft_size / 2; ++bin)
            weights.push_back(static_cast<float>(
                std::min((bin - left) / (centre - left), (right - bin) / (right - centre))));
        scale(weights, 1 / std::accumulate(weights.begin(), weights.end(), 0.0));
        triangles_.push_back({static_cast<std::size_t>(first), std::move(weights)});
    }
}

void MelBank::apply(std::span<const Complex> spectrum, std::span<float> powers) const {
    for (std::size_t band = 0; band < triangles_.size(); ++band) {
        float power = 0;
        std::size_t bin = triangles_[band].first_bin;
        for (const float weight : triangles_[band].weights) {
            const Complex value = spectrum[bin++];
            power += weight * (value.real() * value.real() + value.imag() * value.imag());
        }
        powers[band] = power;
    }
}

} // namespace auscult

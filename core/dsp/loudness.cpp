#include "core/dsp/loudness.h"

#include "core/dsp/stft.h"

#include <algorithm>
#include <numbers>

namespace auscult {

double k_weighting(double hz) {
    // The standard gives its two filters at 48 kHz. Their response there serves for every rate.
    const auto z = std::polar(1.0, -2 * std::numbers::pi * std::min(hz, 24000.0) / 48000);
    const auto shelf = (1.53512485958697 - 2.69169618940638 * z + 1.19839281085285 * z * z) /
                       (1.0 - 1.69065929318241 * z + 0.73248077421585 * z * z);
    const auto high_pass =
        (1.0 - 2.0 * z + z * z) / (1.0 - 1.99004745483398 * z + 0.99007225036621 * z * z);
    return std::norm(shelf * high_pass);
}

PairLoudness::PairLoudness(const Signal& first, const Signal& second) {
    const std::int64_t size = power_of_two_at_least(first.rate_hz / 4);
    std::vector<double> weights(size / 2 + 1);
    for (std::size_t bin = 0; bin < weights.size(); ++bin)
        weights[bin] =
            k_weighting(static_cast<double>(bin * first.rate_hz) / static_cast<double>(size));

    Stft first_stft(size, size);
    Stft second_stft(size, size);
    const std::int64_t hop = size / 2;
    // A sine of amplitude a has power a²/2, and the window spreads 1.5 a² over the bins.
    const double to_power =
        static_cast<double>(hop) / 3 / static_cast<double>(std::max(first.size(), hop));
    for (std::int64_t centre = 0; centre < first.size() + hop; centre += hop) {
        const auto first_bins = first_stft.frame_at(first.samples, centre);
        const auto second_bins = second_stft.frame_at(second.samples, centre);
        for (std::size_t bin = 0; bin < weights.size(); ++bin) {
            const std::complex<double> a = first_bins[bin];
            const std::complex<double> b = second_bins[bin];
            const double weight = weights[bin] * to_power;
            first_power_ += weight * (a.real() * a.real() + a.imag() * a.imag());
            cross_power_ += weight * (a.real() * b.real() + a.imag() * b.imag());
            second_power_ += weight * (b.real() * b.real() + b.imag() * b.imag());
        }
    }
}

double PairLoudness::of_mix(double first_gain, double second_gain) const {
    return std::sqrt(std::max(0.0, first_gain * first_gain * first_power_ +
                                       2 * first_gain * second_gain * cross_power_ +
                                       second_gain * second_gain * second_power_));
}

} // namespace auscult

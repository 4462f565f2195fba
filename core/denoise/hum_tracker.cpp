#include "core/denoise/hum_tracker.h"

#include <algorithm>
#include <numbers>

namespace auscult {
namespace {

/// Each frame keeps this share of the earlier ones' trust: a memory of about 0.2 s.
constexpr double hum_memory = 0.9;
constexpr double drift_gain = 0.1;
constexpr double most_drift_hz = 0.6;

/// The spectrum of a sine window, `distance` bins from its peak.
double sine_window_response(double distance) {
    const double denominator = 1 - 4 * distance * distance;
    return std::abs(denominator) < 1e-6 ? std::numbers::pi / 4
                                        : std::cos(std::numbers::pi * distance) / denominator;
}

} // namespace

HumTracker::HumTracker(double hop_s) : hop_s_(hop_s) {
    for (Mains& mains : grids_) {
        double place = 0;
        for (Harmonic& harmonic : mains.harmonics) {
            place += mains.nominal_hz * 2 * std::abs(hop_s);
            harmonic.first_bin = static_cast<std::size_t>(std::clamp(
                place - 2, 0.0, static_cast<double>(deep_filter_layout::bins - reach_bins)));
            float power = 0;
            for (std::size_t i = 0; i < reach_bins; ++i) {
                harmonic.shape[i] = static_cast<float>(
                    sine_window_response(static_cast<double>(harmonic.first_bin + i) - place));
                power += harmonic.shape[i] * harmonic.shape[i];
            }
            for (float& value : harmonic.shape)
                value /= std::sqrt(power);
        }
    }
}

FrameSpectrum HumTracker::next(const FrameSpectrum& spectrum) {
    const std::array predicted{predict(grids_[0]), predict(grids_[1])};
    for (std::size_t i = 0; i < grids_.size(); ++i)
        correct(grids_[i], spectrum, predicted[i]);
    return predicted[grids_[1].power > grids_[0].power ? 1 : 0];
}

FrameSpectrum HumTracker::predict(Mains& mains) const {
    const auto turn =
        std::polar(1.0, 2 * std::numbers::pi * (mains.nominal_hz + mains.offset_hz) * hop_s_);
    std::complex<double> harmonic_turn = 1;
    FrameSpectrum hum{};
    for (Harmonic& harmonic : mains.harmonics) {
        harmonic_turn *= turn;
        harmonic.amplitude *= harmonic_turn;
        for (std::size_t i = 0; i < reach_bins; ++i)
            hum[harmonic.first_bin + i] += Complex(harmonic.amplitude) * harmonic.shape[i];
    }
    return hum;
}

void HumTracker::correct(Mains& mains, const FrameSpectrum& spectrum,
                         const FrameSpectrum& predicted) const {
    double number = 0;
    double power = 0;
    double slip = 0;
    double leverage = 1e-60;
    for (Harmonic& harmonic : mains.harmonics) {
        ++number;
        std::complex<double> error;
        double unexplained = 0;
        for (std::size_t i = 0; i < reach_bins; ++i) {
            const std::size_t bin = harmonic.first_bin + i;
            const std::complex<double> residue = spectrum[bin] - predicted[bin];
            error += residue * double{harmonic.shape[i]};
            unexplained += std::norm(residue) * (0.1 + std::abs(harmonic.shape[i]));
        }
        // Digital silence would earn a trust that no later frame could outweigh.
        if (unexplained < 1e-30)
            continue;
        const double harmonic_power = std::norm(harmonic.amplitude);
        const double weight = 1 / (unexplained + 0.003 * harmonic_power);
        harmonic.trust = hum_memory * harmonic.trust + weight;
        const std::complex<double> step = error * (weight / harmonic.trust);
        slip += number * (step * std::conj(harmonic.amplitude)).imag() * harmonic.trust;
        leverage += number * number * (harmonic_power * harmonic.trust + 1);
        harmonic.amplitude += step;
        power += harmonic_power;
    }
    mains.power += (1 - hum_memory) * (power - mains.power);
    mains.offset_hz =
        std::clamp(mains.offset_hz + drift_gain * slip / leverage / (2 * std::numbers::pi * hop_s_),
                   -most_drift_hz, most_drift_hz);
}

} // namespace auscult

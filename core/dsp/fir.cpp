#include "core/dsp/fir.h"

#include "core/dsp/levels.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace auscult {

std::vector<float> mirrored_slice(std::span<const float> samples, std::int64_t first,
                                  std::int64_t count) {
    std::vector<float> slice = padded_slice(samples, first, count);
    const std::int64_t period = 2 * (std::ssize(samples) - 1);
    for (std::int64_t i = first; i < first + count && period > 0; ++i)
        if (i < 0 || i >= std::ssize(samples))
            slice[i - first] =
                samples[std::min(std::abs(i) % period, period - std::abs(i) % period)];
    return slice;
}

std::vector<double> bandpass_taps(Band band, int count, int rate_hz) {
    constexpr double half_turn = std::numbers::pi;
    const double low = 2 * half_turn * band.low_hz / rate_hz;
    const double high = std::min(half_turn, 2 * half_turn * band.high_hz / rate_hz);
    const int half = count / 2;
    std::vector<double> taps;
    double middle_gain = 0;
    for (int lag = -half; lag <= half; ++lag) {
        const double ideal =
            lag == 0 ? high - low : (std::sin(high * lag) - std::sin(low * lag)) / lag;
        taps.push_back(ideal * (0.54 + 0.46 * std::cos(half_turn * lag / half)));
        middle_gain += taps.back() * std::cos((low + high) / 2 * lag);
    }
    for (double& tap : taps)
        tap /= middle_gain;
    return taps;
}

std::vector<double> savitzky_golay_taps(int count) {
    const double size = count;
    std::vector<double> taps;
    for (int lag = -(count / 2); lag <= count / 2; ++lag)
        taps.push_back(3 * (3 * size * size - 7 - 20 * lag * lag) / (4 * size * (size * size - 4)));
    return taps;
}

std::vector<float> apply_taps(std::span<const float> samples, std::span<const double> taps) {
    const std::int64_t half = std::ssize(taps) / 2;
    const auto padded = mirrored_slice(samples, -half, std::ssize(samples) + 2 * half);
    std::vector<float> result(samples.size());
    for (std::size_t tap = 0; tap < taps.size(); ++tap)
        add_scaled(result, std::span(padded).subspan(tap), taps[tap]);
    return result;
}

void cancel_adaptively(std::span<float> samples, std::span<const float> reference, int tap_count,
                       double step) {
    const auto padded = padded_slice(reference, -(tap_count / 2), std::ssize(samples) + tap_count);
    // Without it, a pause in the reference would send the filter astray.
    const double least_energy = tap_count * (std::pow(rms(samples), 2) + 1e-30);
    std::vector<float> taps(tap_count);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const auto recent = std::span(padded).subspan(i, tap_count);
        const float energy = std::inner_product(recent.begin(), recent.end(), recent.begin(), 0.0F);
        samples[i] -= std::inner_product(recent.begin(), recent.end(), taps.begin(), 0.0F);
        add_scaled(taps, recent, step * samples[i] / (energy + least_energy));
    }
}

} // namespace auscult

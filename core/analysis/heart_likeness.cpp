#include "core/analysis/heart_likeness.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"

#include <algorithm>
#include <numeric>

namespace auscult {
namespace {

constexpr int pulse_rate_hz = 2000;

/// The highest autocorrelation of the level, from 40 to 175 beats a minute.
double pulse_regularity(std::span<const float> sound) {
    constexpr std::int64_t frame = pulse_rate_hz / 50;
    std::vector<float> levels_db;
    for (; std::ssize(sound) >= frame; sound = sound.subspan(frame))
        levels_db.push_back(static_cast<float>(amplitude_to_db(rms(sound.first(frame)))));
    // Without the slow swell of breathing.
    std::vector<float> beats = levels_db;
    const std::int64_t count = std::ssize(beats);
    for (std::int64_t i = 0; i < count; ++i)
        for (std::int64_t near = i - 10; near <= i + 10; ++near)
            beats[i] -= levels_db[std::clamp<std::int64_t>(near, 0, count - 1)] / 21;

    const auto likeness_at = [&](std::int64_t lag) {
        return std::inner_product(beats.begin() + lag, beats.end(), beats.begin(), 0.0);
    };
    double highest = 0;
    for (std::int64_t lag = 17; lag < std::min<std::int64_t>(75, count); ++lag)
        highest = std::max(highest, likeness_at(lag));
    return highest / (likeness_at(0) + 1e-3);
}

} // namespace

double heart_likeness(const Signal& signal) {
    const Signal sound = resample_centred(signal, pulse_rate_hz);
    const auto in = [&](Band band, int order) {
        return Butterworth(band, order, pulse_rate_hz).zero_phase(sound.samples);
    };
    const double lows_db =
        amplitude_to_db(rms(in({25, 90}, 3))) - amplitude_to_db(rms(in({150, 0}, 3)));
    // The weights were chosen on the validation recordings.
    return std::clamp((lows_db + 10) / 15, 0.0, 1.0) +
           4 * std::max(pulse_regularity(in({25, 150}, 2)) - 0.2, 0.0);
}

} // namespace auscult

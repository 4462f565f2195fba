#include "core/analysis/slow_waves.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/framing.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"

#include <numeric>

namespace auscult {
namespace {

constexpr int wave_rate_hz = 400;

/// The highest autocorrelation, from 38 to 200 beats a minute.
double repetition_of(std::span<const float> wave) {
    const auto likeness_at = [&](std::int64_t lag) {
        return std::inner_product(wave.begin() + lag, wave.end(), wave.begin(), 0.0);
    };
    double highest = 0;
    const auto longest = std::min<std::int64_t>(wave_rate_hz * 8 / 5, std::ssize(wave));
    for (std::int64_t lag = wave_rate_hz * 3 / 10; lag < longest; lag += 4)
        highest = std::max(highest, likeness_at(lag));
    return highest / (likeness_at(0) + 1e-30);
}

} // namespace

bool is_mostly_slow_waves(const Signal& signal) {
    // The middle minute is enough. The ends are spared, since an amplifier may switch on there.
    const std::int64_t count = std::min(signal.size() - signal.index_at(0.5), signal.index_at(60));
    if (count < signal.index_at(1))
        return false;
    const Signal middle = resample_centred(
        {padded_slice(signal.samples, (signal.size() - count) / 2, count), signal.rate_hz},
        wave_rate_hz);
    const auto slow = Butterworth({2, 12}, 2, wave_rate_hz).zero_phase(middle.samples);
    const auto heard = Butterworth({30, 0}, 2, wave_rate_hz).zero_phase(middle.samples);
    const auto window = std::min(middle.size(), middle.index_at(6));
    const auto starts = frame_starts(middle.size(), window, window / 2);
    const auto waves = std::ranges::count_if(starts, [&](std::int64_t start) {
        const auto wave = std::span(slow).subspan(start, window);
        return rms(wave) > 2 * rms(std::span(heard).subspan(start, window)) &&
               repetition_of(wave) > 0.5;
    });
    return 2 * waves >= std::ssize(starts);
}

} // namespace auscult

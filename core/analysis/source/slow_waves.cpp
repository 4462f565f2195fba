#include "core/analysis/source/slow_waves.h"

#include "core/dsp/autocorrelation.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/framing.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"

namespace auscult {
namespace {

constexpr int wave_rate_hz = 400;
/// From 200 down to 38 beats a minute.
constexpr Lags beat_lags{wave_rate_hz * 3 / 10, wave_rate_hz * 8 / 5, 4};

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
               highest_autocorrelation(wave, beat_lags, Estimator::biased) > 0.5;
    });
    return 2 * waves >= std::ssize(starts);
}

} // namespace auscult

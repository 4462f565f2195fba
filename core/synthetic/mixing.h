#pragma once

#include "core/dsp/signal.h"
#include "core/support/random.h"

namespace auscult {

/// `count` samples from a random place that is not a pause. A short sound repeats.
[[nodiscard]] std::vector<float> excerpt(std::span<const float> samples, std::int64_t count,
                                         Random& random);

/// The spans end to end, each faded over its first and last twentieth.
[[nodiscard]] std::vector<float> joined_spans(const Signal& signal,
                                              const std::vector<TimeSpan>& spans);

/// `count` samples of the sound played `speed` times as fast, which shifts its pitch too.
[[nodiscard]] std::vector<float> at_speed(std::span<const float> samples, double speed,
                                          std::int64_t count);

/// Every frequency moved by the same amount, with the timing kept.
[[nodiscard]] std::vector<float> shifted_in_pitch(const Signal& sound, double shift_hz);

/// Gaussian noise of RMS 1 whose power falls as frequency to the `slope`: 0 is white, 1 is pink.
[[nodiscard]] std::vector<float> coloured_noise(std::int64_t count, double slope, Random& random);

/// Noise of RMS 1 with gentle slopes at the band's edges. It costs far less than coloured_noise().
[[nodiscard]] std::vector<float> hiss_in(Band band, std::int64_t count, int rate_hz,
                                         Random& random);

/// Adds `noise` to `sound`, `snr_db` below it.
void add_noise(std::span<float> sound, std::span<const float> noise, double snr_db);

} // namespace auscult

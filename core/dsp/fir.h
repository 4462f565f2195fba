#pragma once

#include "core/dsp/signal.h"

namespace auscult {

/// As padded_slice(), with the sound mirrored at its ends in place of the zeros.
[[nodiscard]] std::vector<float> mirrored_slice(std::span<const float> samples, std::int64_t first,
                                                std::int64_t count);

/// A band-pass by the window method, with a Hamming window and a gain of 1 in the band's middle.
/// `count` is odd. An edge past Nyquist is left open.
[[nodiscard]] std::vector<double> bandpass_taps(Band band, int count, int rate_hz);

/// Savitzky and Golay's smoother: the middle of a parabola fitted to `count` samples, an odd
/// number.
[[nodiscard]] std::vector<double> savitzky_golay_taps(int count);

/// Applies symmetric taps with no delay. The sound is mirrored at its ends.
[[nodiscard]] std::vector<float> apply_taps(std::span<const float> samples,
                                            std::span<const double> taps);

/// Takes out of `samples` what a filter of `reference` can predict, learning that filter as it goes
/// by normalised least mean squares. The taps are centred, and `step` is from 0 to 1.
void cancel_adaptively(std::span<float> samples, std::span<const float> reference, int tap_count,
                       double step);

} // namespace auscult

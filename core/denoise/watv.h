#pragma once

#include "core/dsp/signal.h"

namespace auscult {

// Wavelet thresholding joined with total variation (Ding and Selesnick 2015), and the Wiener filter
// that Lee et al. (2022) put after it. Each is for a block of a BlockDenoiser.

[[nodiscard]] std::vector<float> watv(const Signal& block);

/// WATV's result only sets the Wiener gains, which are applied to the noisy coefficients.
[[nodiscard]] std::vector<float> watv_wiener(const Signal& block);

inline constexpr Band watv_paper_band{150, 1300};

/// As watv_wiener(), behind the band-pass that the paper uses on real recordings.
[[nodiscard]] std::vector<float> watv_wiener_in_band(const Signal& block);

/// As published: white noise, the paper's weights, and the gains applied to WATV's own result.
[[nodiscard]] std::vector<float> watv_wiener_as_published(const Signal& block);

/// The threshold function of the arctangent penalty, whose slope is 1 / (1 + a|x| + a²x²).
[[nodiscard]] float arctangent_threshold(float value, float limit, float a);

} // namespace auscult

#pragma once

#include "core/dsp/stft.h"

namespace auscult {

/// A spectrogram's powers as [bin][frame].
using PowerImage = std::vector<std::vector<float>>;

/// No power is quite zero, so that any can divide.
[[nodiscard]] PowerImage powers_of(const Stft::Frames& frames);

/// The mean of each value and those up to `reach` to either side.
[[nodiscard]] std::vector<float> smoothed(std::span<const float> values, std::int64_t reach);
[[nodiscard]] PowerImage smoothed_across_bins(const PowerImage& powers, std::int64_t reach);

/// Each frame's sum from `first_bin` to just before `end_bin`.
[[nodiscard]] std::vector<float> band_sum(const PowerImage& powers, std::int64_t first_bin,
                                          std::int64_t end_bin);

/// 0 up to `low`, 1 from `high` on, and even steps for even ratios between.
[[nodiscard]] float log_ramp(float value, float low, float high);

} // namespace auscult

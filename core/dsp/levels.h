#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace auscult {

/// From here up a sample counts as clipped. Just under 8-bit full scale, 127/128.
inline constexpr float clipping_level = 0.99F;

// Each of these is 0 for no samples.
[[nodiscard]] double mean(std::span<const float> samples);
[[nodiscard]] double rms(std::span<const float> samples);
[[nodiscard]] float peak(std::span<const float> samples);
[[nodiscard]] float quantile(std::vector<float> values, double fraction);

/// The mean of each value and of up to `reach` neighbours on either side.
[[nodiscard]] std::vector<float> moving_mean(std::span<const float> values, std::int64_t reach);

/// The RMS of each `block` samples. The last block may be shorter.
[[nodiscard]] std::vector<float> block_rms(std::span<const float> samples, std::int64_t block);

/// The clean signal's power over the power of the estimate's error.
[[nodiscard]] double snr_db(std::span<const float> clean, std::span<const float> estimate);

/// Silence gives -200 dB rather than minus infinity.
[[nodiscard]] double amplitude_to_db(double amplitude);
[[nodiscard]] double db_to_amplitude(double level_db);

} // namespace auscult

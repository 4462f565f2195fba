#pragma once

#include <cstdint>

namespace auscult {

inline constexpr std::int64_t block_steps = 64;
inline constexpr std::int64_t block_bins = block_steps / 2 + 1;
/// This many channels go through the transform side by side, one to a vector lane.
inline constexpr std::int64_t block_channels = 32;

/// `block_channels` channels of one block, in time and in frequency.
struct Block {
    float* samples = nullptr; ///< The step `first_step`. Steps outside the range count as zero.
    std::int64_t step_stride = 0;
    std::int64_t first_step = 0;
    std::int64_t end_step = 0;
    float* bins = nullptr; ///< For each channel, the real part and then the imaginary.
    std::int64_t bin_stride = 0;
};

/// Fills the bins. FFTW would vectorise along one short transform, which is several times slower.
void analyse_block(const Block& block);

/// Adds the inverse transform of the bins to the samples.
void synthesise_block(const Block& block);

} // namespace auscult

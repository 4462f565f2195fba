#pragma once

#include <cstdint>
#include <span>

namespace auscult {

/// A matrix product, with a row that is added to each of the result's. A row of the left matrix may
/// lie in several runs, as the patch under a convolution's kernel does.
struct ThinProduct {
    static constexpr std::int64_t column_step = 16;

    const float* left = nullptr;
    std::span<const std::int64_t> row_starts{}; ///< In `left`.
    std::int64_t runs = 1;
    std::int64_t run_length = 0;
    std::int64_t run_stride = 0;
    const float* right = nullptr; ///< [columns / column_step, runs × run_length, column_step]
    const float* bias = nullptr;  ///< [columns]
    float* result = nullptr;      ///< [rows, columns]
    std::int64_t columns = 0;     ///< A multiple of `column_step`.
    float least = 0;              ///< Lower results are raised to this.
};

/// With so little depth, BLAS spends as long on repacking and on the bias as on multiplying.
void multiply_thin(const ThinProduct& product);

} // namespace auscult

#pragma once

#include <cstdint>

namespace auscult {

/// Three dense row-major matrices, and a row that is added to each of the result's.
struct ThinProduct {
    static constexpr std::int64_t column_step = 16;

    const float* left = nullptr;  ///< [rows, depth]
    const float* right = nullptr; ///< [depth, columns]
    const float* bias = nullptr;  ///< [columns]
    float* result = nullptr;      ///< [rows, columns]
    std::int64_t rows = 0;
    std::int64_t depth = 0;
    std::int64_t columns = 0; ///< A multiple of `column_step`.
};

/// With so little depth, BLAS spends as long on repacking and on the bias as on multiplying.
void multiply_thin(const ThinProduct& product);

} // namespace auscult

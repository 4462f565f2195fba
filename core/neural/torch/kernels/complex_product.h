#pragma once

#include <cstdint>

namespace auscult {

/// Three dense row-major matrices of complex numbers, each a real and then an imaginary part.
struct ComplexProduct {
    static constexpr std::int64_t column_step = 16;

    const float* left = nullptr;  ///< [rows, depth]
    const float* right = nullptr; ///< [depth, columns]
    float* result = nullptr;      ///< [rows, columns]
    std::int64_t rows = 0;
    std::int64_t depth = 0;
    std::int64_t columns = 0; ///< A multiple of `column_step`.
    /// The next product's `right`, which is fetched meanwhile: all of them outgrow the cache.
    const float* next_right = nullptr;
};

/// With so few rows, BLAS spends as long on repacking `right` as on multiplying by it.
void multiply_few_rows(const ComplexProduct& product);

} // namespace auscult

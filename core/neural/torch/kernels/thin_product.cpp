#include "core/neural/torch/kernels/thin_product.h"

#include "core/support/for_each_cpu.h"

#include <algorithm>
#include <array>

namespace auscult {
namespace {

/// The sums of this many rows and strips of columns stay in registers.
template <int Rows, int Strips>
AUSCULT_IN_EACH_CPU void multiply_thin_tile(const ThinProduct& product, std::int64_t row,
                                            std::int64_t column) {
    constexpr int step = ThinProduct::column_step;
    const std::int64_t depth = product.runs * product.run_length;
    const float* right = product.right + column * depth;
    std::array<std::array<float, Strips * step>, Rows> sums{};
    for (std::int64_t run = 0; run < product.runs; ++run) {
        std::array<const float*, Rows> left{};
        for (int i = 0; i < Rows; ++i)
            left[i] = product.left + product.row_starts[row + i] + run * product.run_stride;
        for (std::int64_t k = 0; k < product.run_length; ++k, right += step)
#pragma GCC unroll 12
            for (int cell = 0; cell < Rows * Strips; ++cell)
#pragma omp simd
                for (int lane = 0; lane < step; ++lane)
                    sums[cell / Strips][cell % Strips * step + lane] +=
                        left[cell / Strips][k] * right[cell % Strips * depth * step + lane];
    }
    // Copies, so that Clang knows that storing the result cannot change them.
    std::array<float, Strips * step> bias{};
    std::copy_n(product.bias + column, bias.size(), bias.begin());
    const float least = product.least;
    const std::int64_t columns = product.columns;
    float* const result = product.result + row * columns + column;
#pragma GCC unroll 6
    for (int i = 0; i < Rows; ++i)
#pragma omp simd
        for (int lane = 0; lane < Strips * step; ++lane) {
            const float sum = sums[i][lane] + bias[lane];
            result[i * columns + lane] = sum < least ? least : sum;
        }
}

template <int Strips>
AUSCULT_IN_EACH_CPU void multiply_thin_strips(const ThinProduct& product) {
    constexpr int together = 6;
    // So many rows stay in the first cache beside a strip.
    constexpr std::int64_t block = 4 * together;
    for (std::int64_t first = 0; first < std::ssize(product.row_starts); first += block) {
        const std::int64_t end = std::min(first + block, std::ssize(product.row_starts));
        for (std::int64_t column = 0; column < product.columns;
             column += Strips * ThinProduct::column_step) {
            std::int64_t row = first;
            for (; row + together <= end; row += together)
                multiply_thin_tile<together, Strips>(product, row, column);
            for (; row < end; ++row)
                multiply_thin_tile<1, Strips>(product, row, column);
        }
    }
}

AUSCULT_FOR_EACH_CPU void thin_product_kernel(const ThinProduct& product) {
    constexpr int step = ThinProduct::column_step;
    if (AUSCULT_HAS_WIDE_VECTORS && product.columns % (2 * step) == 0)
        multiply_thin_strips<2>(product);
    else
        multiply_thin_strips<1>(product);
}

} // namespace

void multiply_thin(const ThinProduct& product) {
    thin_product_kernel(product);
}

} // namespace auscult

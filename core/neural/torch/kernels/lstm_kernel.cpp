#include "core/neural/torch/kernels/lstm_kernel.h"

#include "core/support/for_each_cpu.h"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace auscult {
namespace {

/// Lambert's continued fraction, which vectorises. It is within 1e-4 of tanh.
float fast_tanh(float value) {
    const float x = std::min(std::max(value, -4.97F), 4.97F);
    const float s = x * x;
    return x * (135135 + s * (17325 + s * (378 + s))) /
           (135135 + s * (62370 + s * (3150 + s * 28)));
}

float fast_sigmoid(float x) {
    return 0.5F + 0.5F * fast_tanh(0.5F * x);
}

/// Adds `row` × `matrix` to `sums`.
template <std::size_t Rows, std::size_t Columns>
AUSCULT_IN_EACH_CPU void add_product(std::array<float, Columns>& sums,
                                     const std::array<float, Rows>& row, const float* matrix) {
#pragma GCC unroll 1
    for (std::size_t r = 0; r < Rows; ++r)
#pragma omp simd
        for (std::size_t c = 0; c < Columns; ++c)
            sums[c] += row[r] * matrix[r * Columns + c];
}

/// Fills `Strip` columns of each sequence's `sums` with its hidden state times `weights`.
template <int Units, int Count, int Strip>
AUSCULT_IN_EACH_CPU void multiply_strip(const std::array<float, Count * Units>& hidden,
                                        const float* weights, int column,
                                        std::array<std::array<float, 4 * Units>, Count>& sums) {
    std::array<float, Count * Strip> tile{};
#pragma GCC unroll 1
    for (int row = 0; row < Units; ++row, weights += Strip)
#pragma GCC unroll 4
        for (int i = 0; i < Count; ++i)
#pragma omp simd
            for (int lane = 0; lane < Strip; ++lane)
                tile[i * Strip + lane] += hidden[i * Units + row] * weights[lane];
#pragma GCC unroll 4
    for (int i = 0; i < Count; ++i)
#pragma omp simd
        for (int lane = 0; lane < Strip; ++lane)
            sums[i][column + lane] = tile[i * Strip + lane];
}

/// Each step waits on the one before, so several sequences go side by side to fill the vectors and
/// the waits. They share their weights, which are then read once for all.
template <int Units, int Count>
AUSCULT_IN_EACH_CPU void run_forward(std::span<const LstmSequence> sequences) {
    // The sums of one strip of columns stay in registers.
    constexpr int strip = std::min(4 * Units, std::array{64, 32, 32, 16}[Count - 1]);
    alignas(64) std::array<float, 4 * Units * Units> strips{};
    for (int column = 0; column < 4 * Units; column += strip)
        for (int row = 0; row < Units; ++row)
            std::copy_n(sequences[0].recurrent + 4 * Units * row + column, strip,
                        &strips[column * Units + row * strip]);
    std::array<std::array<float, 4 * Units>, Count> sums{};
    std::array<float, Count * Units> cell{};
    std::array<std::array<float, Count * Units>, 4> gates{};
    std::array<float, Count * Units> output{};
    auto& [input_gate, forget_gate, candidate, output_gate] = gates;
    for (std::int64_t step = 0; step < sequences[0].steps; ++step) {
        for (int column = 0; column < 4 * Units; column += strip)
            multiply_strip<Units, Count, strip>(output, &strips[column * Units], column, sums);
        for (int i = 0; i < Count; ++i) {
            const float* const share = sequences[i].gates + 4 * step * sequences[i].stride * Units;
#pragma GCC unroll 4
            for (int gate = 0; gate < 4; ++gate)
#pragma omp simd
                for (int u = 0; u < Units; ++u)
                    gates[gate][i * Units + u] =
                        sums[i][gate * Units + u] + share[gate * Units + u];
        }
        for (int u = 0; u < Count * Units; ++u) {
            input_gate[u] = fast_sigmoid(input_gate[u]);
            forget_gate[u] = fast_sigmoid(forget_gate[u]);
            candidate[u] = fast_tanh(candidate[u]);
            output_gate[u] = fast_sigmoid(output_gate[u]);
            cell[u] = forget_gate[u] * cell[u] + input_gate[u] * candidate[u];
            output[u] = output_gate[u] * fast_tanh(cell[u]);
        }
        for (int i = 0; i < Count; ++i) {
            const std::int64_t at = step * sequences[i].stride * Units;
            for (int gate = 0; gate < 4; ++gate)
                std::copy_n(&gates[gate][i * Units], Units,
                            sequences[i].gates + 4 * at + gate * Units);
            std::copy_n(&cell[i * Units], Units, sequences[i].cells + at);
            std::copy_n(&output[i * Units], Units, sequences[i].hidden + at);
        }
    }
}

template <int Units>
AUSCULT_IN_EACH_CPU void run_backward(const LstmSequence& sequence) {
    std::array<float, Units> d_hidden{};
    std::array<float, Units> d_cell{};
    std::array<float, Units> earlier_cell{};
    std::array<float, 4 * Units> d_gate{};
    for (std::int64_t step = sequence.steps - 1; step >= 0; --step) {
        const std::int64_t at = step * sequence.stride * Units;
        float* const gate = sequence.gates + 4 * at;
        if (step > 0)
            std::copy_n(sequence.cells + at - sequence.stride * Units, Units, earlier_cell.begin());
        else
            earlier_cell.fill(0);
        for (int u = 0; u < Units; ++u) {
            const float input = gate[u];
            const float forget = gate[Units + u];
            const float candidate = gate[2 * Units + u];
            const float output = gate[3 * Units + u];
            const float squashed = fast_tanh(sequence.cells[at + u]);
            const float dh = d_hidden[u] + sequence.hidden[at + u];
            const float dc = d_cell[u] + dh * output * (1 - squashed * squashed);
            d_gate[u] = dc * candidate * input * (1 - input);
            d_gate[Units + u] = dc * earlier_cell[u] * forget * (1 - forget);
            d_gate[2 * Units + u] = dc * input * (1 - candidate * candidate);
            d_gate[3 * Units + u] = dh * squashed * output * (1 - output);
            d_cell[u] = dc * forget;
        }
        std::ranges::copy(d_gate, gate);
        d_hidden.fill(0);
        add_product(d_hidden, d_gate, sequence.recurrent);
    }
}

/// Calls `run` with the width as a compile-time constant, so that the loops have fixed lengths.
template <typename Run>
AUSCULT_IN_EACH_CPU void with_units(int units, const Run& run) {
    switch (units) {
    case 8:
        return run(std::integral_constant<int, 8>());
    case 16:
        return run(std::integral_constant<int, 16>());
    case 32:
        return run(std::integral_constant<int, 32>());
    case 64:
        return run(std::integral_constant<int, 64>());
    default:
        throw std::invalid_argument("the LSTM kernel takes 8, 16, 32 or 64 units");
    }
}

AUSCULT_FOR_EACH_CPU void forward_kernel(std::span<const LstmSequence> sequences) {
    with_units(sequences[0].units, [&](auto units) AUSCULT_IN_EACH_CPU {
        while (!sequences.empty()) {
            const float* const weights = sequences[0].recurrent;
            const auto alike = std::ranges::count(sequences, weights, &LstmSequence::recurrent);
            // One alone is the slowest for its work, so none is left over if that can be helped.
            const auto count = alike == 5 ? 3 : std::min<std::ptrdiff_t>(alike, 4);
            if (count == 4)
                run_forward<units(), 4>(sequences);
            else if (count == 3)
                run_forward<units(), 3>(sequences);
            else if (count == 2)
                run_forward<units(), 2>(sequences);
            else
                run_forward<units(), 1>(sequences);
            sequences = sequences.subspan(count);
        }
    });
}

AUSCULT_FOR_EACH_CPU void backward_kernel(std::span<const LstmSequence> sequences) {
    for (const LstmSequence& sequence : sequences)
        with_units(sequence.units,
                   [&](auto units) AUSCULT_IN_EACH_CPU { run_backward<units()>(sequence); });
}

} // namespace

void lstm_forward(std::span<const LstmSequence> sequences) {
    forward_kernel(sequences);
}

void lstm_backward(std::span<const LstmSequence> sequences) {
    backward_kernel(sequences);
}

} // namespace auscult

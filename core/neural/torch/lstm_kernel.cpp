#include "core/neural/torch/lstm_kernel.h"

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
void add_product(std::array<float, Columns>& sums, const std::array<float, Rows>& row,
                 const float* matrix) {
#pragma GCC unroll 1
    for (std::size_t r = 0; r < Rows; ++r)
#pragma GCC unroll 4
        for (std::size_t c = 0; c < Columns; ++c)
            sums[c] += row[r] * matrix[r * Columns + c];
}

template <int Units>
void run_forward(const LstmSequence& sequence, const float* recurrent) {
    std::array<float, Units> hidden{};
    std::array<float, Units> cell{};
    std::array<float, 4 * Units> gate{};
    for (std::int64_t step = 0; step < sequence.steps; ++step) {
        const std::int64_t at = step * sequence.stride * Units;
        std::copy_n(sequence.gates + 4 * at, gate.size(), gate.begin());
        add_product(gate, hidden, recurrent);
        for (int u = 0; u < 2 * Units; ++u)
            gate[u] = fast_sigmoid(gate[u]);
        for (int u = 0; u < Units; ++u) {
            gate[2 * Units + u] = fast_tanh(gate[2 * Units + u]);
            gate[3 * Units + u] = fast_sigmoid(gate[3 * Units + u]);
            cell[u] = gate[Units + u] * cell[u] + gate[u] * gate[2 * Units + u];
            hidden[u] = gate[3 * Units + u] * fast_tanh(cell[u]);
        }
        std::ranges::copy(gate, sequence.gates + 4 * at);
        std::ranges::copy(cell, sequence.cells + at);
        std::ranges::copy(hidden, sequence.hidden + at);
    }
}

template <int Units>
void run_backward(const LstmSequence& sequence, const float* recurrent) {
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
        add_product(d_hidden, d_gate, recurrent);
    }
}

/// Calls `run` with the width as a compile-time constant, so that the loops have fixed lengths.
template <typename Run>
void with_units(int units, const Run& run) {
    switch (units) {
    case 8:
        return run(std::integral_constant<int, 8>());
    case 16:
        return run(std::integral_constant<int, 16>());
    case 32:
        return run(std::integral_constant<int, 32>());
    default:
        throw std::invalid_argument("the LSTM kernel takes 8, 16 or 32 units");
    }
}

} // namespace

AUSCULT_FOR_EACH_CPU void lstm_forward(const LstmSequence& sequence, const float* recurrent) {
    with_units(sequence.units, [&](auto units) { run_forward<units()>(sequence, recurrent); });
}

AUSCULT_FOR_EACH_CPU void lstm_backward(const LstmSequence& sequence, const float* recurrent) {
    with_units(sequence.units, [&](auto units) { run_backward<units()>(sequence, recurrent); });
}

} // namespace auscult

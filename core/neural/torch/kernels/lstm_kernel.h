#pragma once

#include <cstdint>
#include <span>

namespace auscult {

/// One direction of an LSTM over one sequence, in plain loops. LibTorch dispatches a dozen tensor
/// operations for each time step, which costs far more than the arithmetic of layers this small.
/// Gates are in LibTorch's order: input, forget, candidate, output.
struct LstmSequence {
    int units = 0; ///< 8, 16, 32 or 64.
    std::int64_t steps = 0;
    /// Pointers address the first step taken. A step moves `stride` × units in `cells` and
    /// `hidden`, and four times that in `gates`; a negative stride runs backwards in time.
    std::int64_t stride = 0;
    float* gates = nullptr;
    float* cells = nullptr;
    float* hidden = nullptr;
    const float* recurrent = nullptr;
};

/// `gates` comes in as the input's share and leaves activated. `recurrent` is [units, 4 units].
/// The sequences are all of one size, and those that share their weights lie together.
void lstm_forward(std::span<const LstmSequence> sequences);

/// `hidden` holds the gradient of the output, and `gates` what lstm_forward() left; it leaves as
/// the gradient of the input's share. `recurrent` is [4 units, units].
void lstm_backward(std::span<const LstmSequence> sequences);

} // namespace auscult

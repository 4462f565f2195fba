#include "core/neural/torch/kernels/bidirectional_lstm.h"

#include "core/neural/torch/kernels/lstm_kernel.h"
#include "core/neural/torch/kernels/thin_linear.h"
#include "core/neural/torch/models/model.h"

#include <ATen/Parallel.h>
#include <torch/autograd.h>

namespace auscult {
namespace {

using torch::Tensor;
using torch::autograd::AutogradContext;
using torch::autograd::tensor_list;

/// `gates` is [batch, time, 2, 4 units]; `cells` and `hidden` are [batch, time, 2, units].
void for_each_sequence(void (*kernel)(std::span<const LstmSequence>), const Tensor& gates,
                       const Tensor& cells, const Tensor& hidden, const Tensor& recurrent) {
    const std::int64_t steps = cells.size(1);
    const auto units = static_cast<int>(cells.size(3));
    at::parallel_for(0, 2 * cells.size(0), 1, [&](std::int64_t begin, std::int64_t end) {
        std::vector<LstmSequence> sequences;
        for (auto index = begin; index < end; ++index) {
            const std::int64_t direction = index / cells.size(0);
            const std::int64_t first_step = index % cells.size(0) * steps + direction * (steps - 1);
            const std::int64_t at = (2 * first_step + direction) * units;
            sequences.push_back({units, steps, direction == 0 ? 2 : -2,
                                 gates.data_ptr<float>() + 4 * at, cells.data_ptr<float>() + at,
                                 hidden.data_ptr<float>() + at,
                                 recurrent.data_ptr<float>() + direction * 4 * units * units});
        }
        kernel(sequences);
    });
}

class Recurrence : public torch::autograd::Function<Recurrence> {
public:
    /// `recurrent` is [2, 4 units, units]. `projected` is written over, and nothing else needs it.
    static Tensor forward(AutogradContext* context, const Tensor& projected,
                          const Tensor& recurrent) {
        const Tensor gates = projected.contiguous();
        const Tensor cells = torch::empty({gates.size(0), gates.size(1), 2, recurrent.size(2)});
        Tensor hidden = torch::empty_like(cells);
        for_each_sequence(lstm_forward, gates, cells, hidden,
                          recurrent.transpose(1, 2).contiguous());
        context->save_for_backward({gates, cells, hidden, recurrent});
        return hidden;
    }

    static tensor_list backward(AutogradContext* context, const tensor_list& gradients) {
        const tensor_list saved = context->get_saved_variables();
        const Tensor d_gates = saved[0].clone();
        for_each_sequence(lstm_backward, d_gates, saved[1], gradients[0].contiguous(),
                          saved[3].contiguous());

        // Each step's gates saw the hidden state of the step taken before it.
        const std::int64_t pairs = d_gates.size(1) - 1;
        const auto d_recurrent = [&](std::int64_t direction) {
            const auto rows = [&](const Tensor& tensor, std::int64_t first_step) {
                return tensor.select(2, direction).narrow(1, first_step, pairs);
            };
            return rows(d_gates, 1 - direction)
                .transpose(1, 2)
                .bmm(rows(saved[2], direction))
                .sum(0);
        };
        return {d_gates, torch::stack({d_recurrent(0), d_recurrent(1)})};
    }
};

} // namespace

Tensor run_bidirectional(const torch::nn::LSTM& lstm, const Tensor& input) {
    if (!suits_own_kernels(input))
        return std::get<0>(lstm.ptr()->forward(input));
    const auto parameters = lstm->named_parameters();
    const auto both = [&](const std::string& name) {
        return torch::stack({parameters[name + "_l0"], parameters[name + "_l0_reverse"]});
    };
    const Tensor projected = thin_linear(input, both("weight_ih").flatten(0, 1),
                                         (both("bias_ih") + both("bias_hh")).flatten());
    return Recurrence::apply(projected.view({input.size(0), input.size(1), 2, -1}),
                             both("weight_hh"))
        .flatten(2);
}

} // namespace auscult

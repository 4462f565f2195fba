#include "core/neural/torch/kernels/gated_scan.h"

#include "core/neural/torch/models/model.h"

#include <torch/autograd.h>

namespace auscult {
namespace {

using torch::Tensor;

std::vector<Tensor> steps_of(const Tensor& sequence, bool backwards) {
    std::vector<Tensor> steps = sequence.unbind(0);
    if (backwards)
        std::ranges::reverse(steps);
    return steps;
}

class GatedScan : public torch::autograd::Function<GatedScan> {
public:
    static Tensor forward(torch::autograd::AutogradContext* context, const Tensor& gates,
                          const Tensor& values, const Tensor& start, bool backwards) {
        const Tensor keeps = 1 - gates;
        Tensor states = gates * values;
        const auto keep_steps = steps_of(keeps, backwards);
        const auto state_steps = steps_of(states, backwards);
        for (std::size_t t = 0; t < state_steps.size(); ++t)
            state_steps[t].addcmul_(keep_steps[t], t == 0 ? start : state_steps[t - 1]);
        context->save_for_backward({gates, keeps, values, states, start});
        context->saved_data["backwards"] = backwards;
        return states;
    }

    static torch::autograd::tensor_list backward(torch::autograd::AutogradContext* context,
                                                 const torch::autograd::tensor_list& gradients) {
        const auto saved = context->get_saved_variables();
        const bool backwards = context->saved_data["backwards"].toBool();
        const Tensor d_states = gradients[0].clone(at::MemoryFormat::Contiguous);
        const auto keep_steps = steps_of(saved[1], backwards);
        const auto d_steps = steps_of(d_states, backwards);
        for (std::size_t t = d_steps.size() - 1; t > 0; --t)
            d_steps[t - 1].addcmul_(keep_steps[t], d_steps[t]);

        const Tensor start = saved[4].unsqueeze(0);
        const Tensor earlier = backwards ? torch::cat({saved[3].slice(0, 1), start})
                                         : torch::cat({start, saved[3].slice(0, 0, -1)});
        return {(saved[2] - earlier).mul_(d_states), d_states * saved[0], Tensor(), Tensor()};
    }
};

/// With no gradient to keep, a plain loop spares a call into LibTorch at each step.
Tensor scan_on_cpu(const Tensor& gates, const Tensor& values, const Tensor& start, bool backwards) {
    const Tensor shares = gates.contiguous();
    const Tensor first = start.contiguous();
    Tensor states = values.clone(at::MemoryFormat::Contiguous);
    const std::int64_t steps = gates.size(0);
    const std::int64_t width = start.numel();
    const float* last = first.data_ptr<float>();
    for (std::int64_t step = 0; step < steps; ++step) {
        const std::int64_t at = (backwards ? steps - 1 - step : step) * width;
        const float* const share = shares.data_ptr<float>() + at;
        float* const state = states.data_ptr<float>() + at;
        for (std::int64_t unit = 0; unit < width; ++unit)
            state[unit] = last[unit] + share[unit] * (state[unit] - last[unit]);
        last = state;
    }
    return states;
}

} // namespace

Tensor gated_scan(const Tensor& gates, const Tensor& values, const Tensor& start, bool backwards) {
    if (suits_own_kernels(gates) && !torch::GradMode::is_enabled())
        return scan_on_cpu(gates, values, start, backwards);
    return GatedScan::apply(gates, values, start, backwards);
}

} // namespace auscult

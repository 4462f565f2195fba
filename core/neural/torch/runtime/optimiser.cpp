#include "core/neural/torch/runtime/optimiser.h"

#include <torch/nn.h>

namespace auscult {
namespace {

using torch::Tensor;

constexpr double momentum_decay = 0.9;
constexpr double variance_decay = 0.99;
constexpr double weight_decay = 0.05;
constexpr double largest_gradient_norm = 5;
/// The RMS of a typical Adam update, in learning rates.
constexpr double adam_update_rms = 0.2;

/// A trunk's matrices are so large that orthogonalising them would double the time of a step.
bool suits_muon(const std::string& name, const Tensor& parameter) {
    return name.find(".trunk.") == std::string::npos && parameter.dim() >= 2 &&
           std::min(parameter.size(0), parameter.size(1)) >= 8;
}

/// Adam moves every weight by the whole rate, which for a thin layer with many inputs is too far.
double adam_rate_share(const Tensor& parameter) {
    const std::int64_t inputs = parameter.dim() >= 2 ? parameter.numel() / parameter.size(0) : 1;
    return std::min(1.0, std::sqrt(32 / static_cast<double>(inputs)));
}

/// Brings every singular value near 1 by Newton–Schulz steps. They act on the small Gram matrix,
/// and the wide one is multiplied once at the end.
Tensor orthogonalised(const Tensor& matrix) {
    const bool tall = matrix.size(0) > matrix.size(1);
    const Tensor wide = (tall ? matrix.t() : matrix) / (matrix.norm() + 1e-12);
    const Tensor identity = torch::eye(wide.size(0), wide.options());
    Tensor gram = wide.mm(wide.t());
    Tensor transform = identity;
    for (int i = 0; i < 5; ++i) {
        const Tensor factor = 3.4445 * identity - 4.7750 * gram + 2.0315 * gram.mm(gram);
        transform = factor.mm(transform);
        gram = factor.mm(gram).mm(factor);
    }
    const Tensor result = transform.mm(wide);
    return tall ? result.t() : result;
}

} // namespace

Optimiser::Optimiser(const torch::nn::Module& module) : step_count_(torch::zeros({1})) {
    for (const auto& named : module.named_parameters()) {
        const Tensor& parameter = named.value();
        slots_.push_back(
            {named.key(), parameter, torch::zeros_like(parameter),
             suits_muon(named.key(), parameter) ? Tensor() : torch::zeros_like(parameter)});
    }
}

void Optimiser::step(double learning_rate) {
    const torch::NoGradGuard no_gradients;
    const auto count = step_count_.add_(1).item<double>();
    double squared_norm = 0;
    for (const Slot& slot : slots_)
        squared_norm += slot.parameter.grad().square().sum().item<double>();
    if (!std::isfinite(squared_norm))
        throw std::runtime_error("training diverged; try a lower learning rate");
    const double clip = std::min(1.0, largest_gradient_norm / std::sqrt(squared_norm + 1e-12));

    for (Slot& slot : slots_) {
        const Tensor gradient = slot.parameter.grad().mul_(clip);
        slot.momentum.lerp_(gradient, 1 - momentum_decay);
        if (slot.variance.defined()) {
            slot.variance.lerp_(gradient.square(), 1 - variance_decay);
            const Tensor spread = (slot.variance / (1 - std::pow(variance_decay, count))).sqrt();
            slot.parameter.addcdiv_(slot.momentum, spread + 1e-8,
                                    -learning_rate * adam_rate_share(slot.parameter) /
                                        (1 - std::pow(momentum_decay, count)));
        } else {
            const Tensor update =
                orthogonalised(gradient.lerp(slot.momentum, momentum_decay).flatten(1));
            const double size =
                adam_update_rms * std::sqrt(std::max(update.size(0), update.size(1)));
            slot.parameter.mul_(1 - learning_rate * weight_decay)
                .add_(update.reshape(slot.parameter.sizes()), -learning_rate * size);
        }
        slot.parameter.mutable_grad().reset();
    }
}

NamedTensors Optimiser::memory() const {
    NamedTensors tensors{{"optimiser.steps", step_count_}};
    for (const Slot& slot : slots_) {
        tensors["optimiser.momentum." + slot.name] = slot.momentum;
        if (slot.variance.defined())
            tensors["optimiser.variance." + slot.name] = slot.variance;
    }
    return tensors;
}

} // namespace auscult

#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

/// Muon for the weight matrices, and Adam for biases, norms, very thin layers and trunks. Muon
/// steps along the orthogonalised momentum, scaled to Adam's size so that one rate serves both.
class Optimiser {
public:
    explicit Optimiser(const torch::nn::Module& module);

    /// Spends the gradients.
    void step(double learning_rate);

    /// The tensors themselves: writing to them restores a state.
    [[nodiscard]] NamedTensors memory() const;

private:
    struct Slot {
        std::string name;
        torch::Tensor parameter;
        torch::Tensor momentum;
        torch::Tensor variance; ///< Undefined under Muon.
    };

    std::vector<Slot> slots_;
    torch::Tensor step_count_;
};

} // namespace auscult

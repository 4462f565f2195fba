#pragma once

#include "core/neural/torch/models/model.h"

#include <torch/nn.h>

namespace auscult {

/// Residual convolutions through time, [batch, width, steps] in and out. Each reaches twice as far
/// as the last, so that a few of them hear a sound repeat.
class DilatedStack : public torch::nn::Module {
public:
    DilatedStack(std::int64_t width, const std::vector<int>& dilations) {
        namespace nn = torch::nn;
        for (const std::int64_t dilation : dilations) {
            const auto options =
                nn::Conv1dOptions(width, width, 3).dilation(dilation).padding(dilation).bias(false);
            layers_.emplace_back(register_module(
                std::to_string(layers_.size()),
                nn::Sequential(nn::Conv1d(options), nn::BatchNorm1d(width), nn::ReLU())));
        }
    }

    torch::Tensor forward(torch::Tensor steps) {
        for (torch::nn::Sequential& layer : layers_)
            steps = steps + layer->forward(steps);
        return steps;
    }

private:
    std::vector<torch::nn::Sequential> layers_;
};

} // namespace auscult

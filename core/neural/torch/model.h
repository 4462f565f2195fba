#pragma once

#include <torch/nn/module.h>

#include <map>
#include <string>

namespace auscult {

using NamedTensors = std::map<std::string, torch::Tensor>;

/// An architecture: its layers, and the loss that trains them.
class Model : public torch::nn::Module {
public:
    virtual torch::Tensor forward(const torch::Tensor& input) = 0;
    virtual torch::Tensor loss(const NamedTensors& batch) = 0;
};

} // namespace auscult

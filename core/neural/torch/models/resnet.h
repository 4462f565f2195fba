#pragma once

#include "core/neural/torch/models/model.h"

#include <torch/nn.h>

namespace auscult {

/// The convolutions of ResNet-18 or ResNet-50 (He et al. 2016), with the layer names that timm and
/// torchvision use, so that their ImageNet files fit.
class ResNetTrunk : public torch::nn::Module {
public:
    explicit ResNetTrunk(int depth);

    /// From [batch, 3, height, width], the maps of the four stages: at 1/4 to 1/32 of the size.
    std::vector<torch::Tensor> forward(const torch::Tensor& image);

    [[nodiscard]] const std::vector<std::int64_t>& stage_channels() const { return channels_; }

private:
    torch::nn::Conv2d stem_{nullptr};
    torch::nn::BatchNorm2d stem_norm_{nullptr};
    std::vector<torch::nn::Sequential> stages_;
    std::vector<std::int64_t> channels_;
};

} // namespace auscult

#pragma once

#include "core/neural/torch/models/model.h"

#include <torch/nn.h>

namespace auscult {

/// Maps images, [batch, 2, 64, frames], to logits through time, [batch, outputs, frames / 4].
class Backbone : public torch::nn::Module {
public:
    virtual torch::Tensor forward(const torch::Tensor& image) = 0;
};

/// Six convolutions over frequency and time, then three over time alone.
/// `has_context` adds three more, with which each answer rests on 2 s either way, not 0.6 s.
[[nodiscard]] std::shared_ptr<Backbone> make_compact_backbone(std::int64_t outputs,
                                                              bool has_context = false);

/// Appends a convolution over frequency and time, with its norm and ReLU.
void add_image_layer(torch::nn::Sequential& layers, std::int64_t in, std::int64_t out,
                     std::int64_t kernel, torch::ExpandingArray<2> stride);

/// ResNet-18 or ResNet-50, as "trunk". The last stage knows what it hears only to half a second, so
/// the answer draws on all four.
[[nodiscard]] std::shared_ptr<Backbone> make_resnet_backbone(int depth, std::int64_t outputs);

} // namespace auscult

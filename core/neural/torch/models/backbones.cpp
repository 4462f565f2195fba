#include "core/neural/torch/models/backbones.h"

#include "core/neural/torch/models/dilated_stack.h"
#include "core/neural/torch/models/resnet.h"

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

constexpr double backbone_dropout = 0.2;

/// A finding may lie at any frequency, so [batch, channels, bands, time] loses its bands.
Tensor pooled_over_bands(const Tensor& maps) {
    return torch::cat({maps.mean(2), maps.amax(2)}, 1);
}

class CompactBackbone : public Backbone {
public:
    CompactBackbone(std::int64_t outputs, bool has_context)
        : head_(register_module("head", nn::Conv1d(96, outputs, 1))) {
        add_image_layer(blocks_, 2, 16, 5, {2, 2});
        add_image_layer(blocks_, 16, 32, 3, {1, 2});
        add_image_layer(blocks_, 32, 48, 3, {2, 1});
        add_image_layer(blocks_, 48, 64, 3, {2, 1});
        add_image_layer(blocks_, 64, 64, 3, {1, 1});
        add_image_layer(blocks_, 64, 96, 3, {2, 1});
        if (has_context)
            context_ = register_module("context",
                                       std::make_shared<DilatedStack>(96, std::vector{4, 8, 12}));
    }

    Tensor forward(const Tensor& image) override {
        const Tensor steps =
            pooled_over_bands(blocks_->forward(image.contiguous(at::MemoryFormat::ChannelsLast)));
        const Tensor near = near_(torch::dropout(steps, backbone_dropout, is_training())).relu();
        const Tensor far = near + far_(near).relu();
        return head_(torch::dropout(context_ ? context_->forward(far) : far, backbone_dropout,
                                    is_training()));
    }

private:
    nn::Sequential blocks_ = register_module("blocks", nn::Sequential());
    nn::Conv1d near_ =
        register_module("near", nn::Conv1d(nn::Conv1dOptions(192, 96, 3).padding(1)));
    nn::Conv1d far_ =
        register_module("far", nn::Conv1d(nn::Conv1dOptions(96, 96, 5).dilation(2).padding(4)));
    std::shared_ptr<DilatedStack> context_;
    nn::Conv1d head_;
};

class ResNetBackbone : public Backbone {
public:
    ResNetBackbone(int depth, std::int64_t outputs)
        : trunk_(register_module("trunk", std::make_shared<ResNetTrunk>(depth))),
          head_(register_module("head", nn::Conv1d(width, outputs, 1))) {
        for (const std::int64_t channels : trunk_->stage_channels())
            taps_.emplace_back(register_module(
                "tap" + std::to_string(taps_.size() + 1),
                nn::Sequential(nn::Conv1d(2 * channels, width, 1), nn::BatchNorm1d(width))));
    }

    Tensor forward(const Tensor& image) override {
        // ImageNet's filters expect three colours that mostly agree.
        const Tensor colours =
            torch::stack({image.select(1, 0), image.mean(1), image.select(1, 1)}, 1);
        const std::vector<Tensor> maps = trunk_->forward(colours);
        const std::int64_t steps = maps.front().size(3);
        Tensor sum = torch::zeros({}, image.options());
        for (std::size_t stage = 0; stage < maps.size(); ++stage)
            sum = sum + torch::upsample_linear1d(
                            taps_[stage]->forward(pooled_over_bands(maps[stage])), {steps}, false);
        const Tensor near = near_(torch::dropout(sum.relu(), backbone_dropout, is_training()));
        return head_(torch::dropout(near.relu(), backbone_dropout, is_training()));
    }

private:
    static constexpr std::int64_t width = 96;
    std::shared_ptr<ResNetTrunk> trunk_;
    std::vector<nn::Sequential> taps_;
    nn::Conv1d near_ =
        register_module("near", nn::Conv1d(nn::Conv1dOptions(width, width, 5).padding(2)));
    nn::Conv1d head_;
};

} // namespace

void add_image_layer(nn::Sequential& layers, std::int64_t in, std::int64_t out, std::int64_t kernel,
                     torch::ExpandingArray<2> stride) {
    layers->push_back(nn::Conv2d(
        nn::Conv2dOptions(in, out, kernel).stride(stride).padding(kernel / 2).bias(false)));
    layers->push_back(nn::BatchNorm2d(out));
    layers->push_back(nn::ReLU(nn::ReLUOptions(true)));
}

std::shared_ptr<Backbone> make_compact_backbone(std::int64_t outputs, bool has_context) {
    return std::make_shared<CompactBackbone>(outputs, has_context);
}

std::shared_ptr<Backbone> make_resnet_backbone(int depth, std::int64_t outputs) {
    return std::make_shared<ResNetBackbone>(depth, outputs);
}

} // namespace auscult

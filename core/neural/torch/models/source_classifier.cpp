#include "core/neural/torch/models/source_classifier.h"

#include "core/neural/torch/models/backbones.h"
#include "core/neural/torch/models/dilated_stack.h"

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

constexpr std::int64_t source_count = 5;

class RhythmBackbone : public Backbone {
public:
    RhythmBackbone() {
        add_image_layer(layers_, 1, 16, 5, {2, 2});
        add_image_layer(layers_, 16, 32, 3, {2, 1});
        add_image_layer(layers_, 32, 32, 3, {2, 1});
    }

    Tensor forward(const Tensor& image) override {
        const Tensor maps = layers_->forward(image.contiguous(at::MemoryFormat::ChannelsLast));
        // A child's systole is too short for the steps that the answer comes in.
        const Tensor fine = within_beat_->forward(merge_->forward(maps.flatten(1, 2)));
        const Tensor steps = across_beats_->forward(torch::max_pool1d(fine, 2));
        return head_(torch::dropout(steps, 0.1, is_training()));
    }

private:
    static constexpr std::int64_t width = 80;
    nn::Sequential layers_ = register_module("layers", nn::Sequential());
    nn::Sequential merge_ = register_module(
        "merge", nn::Sequential(nn::Conv1d(32 * 6, width, 1), nn::BatchNorm1d(width), nn::ReLU()));
    std::shared_ptr<DilatedStack> within_beat_ =
        register_module("within_beat", std::make_shared<DilatedStack>(width, std::vector{1, 3}));
    std::shared_ptr<DilatedStack> across_beats_ = register_module(
        "across_beats", std::make_shared<DilatedStack>(width, std::vector{2, 5, 9, 16, 24, 3}));
    nn::Conv1d head_ = register_module("head", nn::Conv1d(width, source_count, 1));
};

class SourceNetwork : public Model {
public:
    explicit SourceNetwork(std::shared_ptr<Backbone> backbone)
        : backbone_(register_module("backbone", std::move(backbone))) {}

    Tensor forward(const Tensor& input) override { return backbone_->forward(input); }

    Tensor loss(const NamedTensors& batch) override {
        return -(batch.at("labels") * forward(batch.at("input")).log_softmax(1)).sum(1).mean();
    }

private:
    std::shared_ptr<Backbone> backbone_;
};

} // namespace

std::shared_ptr<Model> make_source_classifier() {
    return std::make_shared<SourceNetwork>(std::make_shared<RhythmBackbone>());
}

std::shared_ptr<Model> make_compact_source_classifier() {
    return std::make_shared<SourceNetwork>(make_compact_backbone(source_count));
}

} // namespace auscult

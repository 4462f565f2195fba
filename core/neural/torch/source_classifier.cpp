#include "core/neural/torch/source_classifier.h"

#include "core/neural/torch/backbones.h"

namespace auscult {
namespace {

class SourceClassifier : public Model {
public:
    torch::Tensor forward(const torch::Tensor& input) override { return backbone_->forward(input); }

    torch::Tensor loss(const NamedTensors& batch) override {
        const torch::Tensor logits = forward(batch.at("input")).mean(2);
        return -(batch.at("labels") * logits.log_softmax(1)).sum(1).mean();
    }

private:
    std::shared_ptr<Backbone> backbone_ = register_module("backbone", make_compact_backbone(5));
};

} // namespace

std::shared_ptr<Model> make_source_classifier() {
    return std::make_shared<SourceClassifier>();
}

} // namespace auscult

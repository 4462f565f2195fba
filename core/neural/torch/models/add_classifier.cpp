#include "core/neural/torch/models/add_classifier.h"

#include "core/neural/torch/models/ast.h"

#include <torch/fft.h>
#include <torch/nn.h>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

constexpr std::int64_t image_channels = 2;
constexpr std::int64_t frame_size = image_channels * 64;

constexpr std::int64_t frames_per_step = 4;

/// Masks the image's modulation spectrum. The mask is real, so a sound keeps its place in time.
class AdaptiveFrequencyFilter : public nn::Module {
public:
    AdaptiveFrequencyFilter() {
        nn::init::zeros_(mask_->weight);
        nn::init::constant_(mask_->bias, 1 + shrinkage); // starts by passing everything
    }

    Tensor forward(const Tensor& image) {
        const Tensor spectrum = torch::fft::rfft2(image, c10::nullopt, {-2, -1}, "ortho");
        const Tensor parts = torch::view_as_real(spectrum);
        const Tensor power = parts.select(4, 0).square() + parts.select(4, 1).square();
        const Tensor features = (power + 1e-3).log().mul(0.25).permute({0, 2, 3, 1}).contiguous();
        const Tensor mask = torch::softshrink(mask_(hidden_(features).relu()), shrinkage);
        const Tensor masked = parts * mask.permute({0, 3, 1, 2}).unsqueeze(4);
        return torch::fft::irfft2(torch::view_as_complex(masked.contiguous()),
                                  image.sizes().slice(2), {-2, -1}, "ortho");
    }

private:
    static constexpr double shrinkage = 0.02;
    nn::Linear hidden_ = register_module("hidden", nn::Linear(image_channels, 8));
    nn::Linear mask_ = register_module("mask", nn::Linear(8, image_channels));
};

/// Attention between frames as the difference of two maps, which cancels what both attend to.
class DifferentialDenoiseLayer : public nn::Module {
public:
    explicit DifferentialDenoiseLayer(std::int64_t heads) : heads_(heads) {
        nn::init::zeros_(merge_->weight); // both branches start shut
        nn::init::zeros_(down_->weight);
    }

    /// [batch, frames, frame_size] in and out.
    Tensor forward(const Tensor& frames) {
        const auto parts = project_(attention_norm_(frames)).chunk(3, 2);
        const auto split = [](const Tensor& x, std::int64_t count) {
            return x.unflatten(2, {count, -1}).transpose(1, 2);
        };
        const Tensor queries = split(parts[0], 2 * heads_) / std::sqrt(head_width / 2.0);
        const Tensor maps = queries.matmul(split(parts[1], 2 * heads_).transpose(2, 3)).softmax(3);
        const auto attended =
            maps.unflatten(1, {heads_, 2}).matmul(split(parts[2], heads_).unsqueeze(2)).unbind(2);
        const Tensor x =
            frames + merge_((attended[0] - lambda_ * attended[1]).transpose(1, 2).flatten(2));
        const auto gated = up_(gate_norm_(x)).chunk(2, 2);
        return x + down_(torch::silu(gated[0]) * gated[1]);
    }

private:
    static constexpr std::int64_t head_width = 32;
    std::int64_t heads_;
    std::int64_t width_ = heads_ * head_width;
    nn::LayerNorm attention_norm_ =
        register_module("attention_norm", nn::LayerNorm(nn::LayerNormOptions({frame_size})));
    nn::Linear project_ = register_module("project", nn::Linear(frame_size, 3 * width_));
    Tensor lambda_ = register_parameter("lambda", torch::full({1}, 0.5));
    nn::Linear merge_ = register_module("merge", nn::Linear(width_, frame_size));
    nn::LayerNorm gate_norm_ =
        register_module("gate_norm", nn::LayerNorm(nn::LayerNormOptions({frame_size})));
    nn::Linear up_ = register_module("up", nn::Linear(frame_size, 2 * width_));
    nn::Linear down_ = register_module("down", nn::Linear(width_, frame_size));
};

/// The cross-entropy of each stretch, whose logit is the log of the mean odds of its steps.
Tensor stretch_loss(const Tensor& logits, const Tensor& spans, const Tensor& labels) {
    const Tensor lengths = spans.sum(2, true);
    const Tensor odds = spans.bmm(logits.clamp(-20, 20).exp().transpose(1, 2));
    const Tensor pooled = (odds / lengths.clamp_min(1) + 1e-9).log();
    const Tensor present = (lengths > 0).to(torch::kFloat);
    return ((torch::softplus(pooled) - labels * pooled) * present).sum() /
           present.sum().clamp_min(1);
}

Tensor step_loss(const Tensor& logits, const NamedTensors& batch) {
    if (!batch.contains("step_labels"))
        return torch::zeros({}, logits.options());
    return ((torch::softplus(logits) - batch.at("step_labels") * logits) * batch.at("step_weights"))
        .sum(1)
        .mean();
}

std::shared_ptr<Backbone> make_backbone(const AddDesign& design) {
    if (design.backbone.starts_with("resnet"))
        return make_resnet_backbone(design.backbone == "resnet18" ? 18 : 50, design.outputs);
    if (design.backbone.starts_with("ast"))
        return make_ast_backbone(design.backbone == "ast" ? AstDesign() : AstDesign::tiny(),
                                 design.outputs);
    return make_compact_backbone(design.outputs, design.backbone == "context");
}

class AddClassifier : public Model {
public:
    explicit AddClassifier(const AddDesign& design) {
        const bool is_compact = design.backbone == "compact" || design.backbone == "context";
        if (design.has_filter)
            filter_ = register_module("filter", std::make_shared<AdaptiveFrequencyFilter>());
        if (design.has_attention)
            attention_ = register_module(
                "denoise", std::make_shared<DifferentialDenoiseLayer>(is_compact ? 1 : 4));
        if (design.has_bias_loss)
            guide_ = register_module("guide", nn::Conv1d(frame_size, design.outputs, 1));
        backbone_ = register_module("backbone", make_backbone(design));
    }

    Tensor forward(const Tensor& input) override { return backbone_->forward(denoise(input)); }

    Tensor loss(const NamedTensors& batch) override {
        constexpr double smoothing = 0.2;
        const Tensor& spans = batch.at("spans");
        const Tensor& labels = batch.at("labels");
        const Tensor image = denoise(batch.at("input"));
        const Tensor logits = backbone_->forward(image);
        Tensor plain_loss = stretch_loss(logits, spans, labels) + step_loss(logits, batch);
        if (guide_.is_empty())
            return plain_loss;
        const Tensor steps = torch::avg_pool1d(image.flatten(1, 2), frames_per_step);
        const Tensor guide = guide_(torch::layer_norm(steps, steps.sizes().slice(1)));
        return 0.5 * plain_loss +
               0.5 * stretch_loss(guide, spans, labels * (1 - smoothing) + smoothing / 2);
    }

private:
    Tensor denoise(const Tensor& image) {
        Tensor filtered = filter_ ? filter_->forward(image) : image;
        if (!attention_)
            return filtered;
        const Tensor frames = filtered.flatten(1, 2).transpose(1, 2).contiguous();
        return attention_->forward(frames).transpose(1, 2).reshape(image.sizes());
    }

    std::shared_ptr<AdaptiveFrequencyFilter> filter_;
    std::shared_ptr<DifferentialDenoiseLayer> attention_;
    /// The 1×1 convolution of the bias-denoise loss; it only trains the two parts above.
    nn::Conv1d guide_{nullptr};
    std::shared_ptr<Backbone> backbone_;
};

} // namespace

std::shared_ptr<Model> make_add_classifier(const AddDesign& design) {
    return std::make_shared<AddClassifier>(design);
}

} // namespace auscult

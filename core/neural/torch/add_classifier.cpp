#include "core/neural/torch/add_classifier.h"

#include <torch/fft.h>
#include <torch/nn.h>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

constexpr std::int64_t image_channels = 2;
constexpr std::int64_t frame_size = image_channels * 64;
constexpr std::int64_t finding_kinds = 2;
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
    DifferentialDenoiseLayer() {
        nn::init::zeros_(merge_->weight); // both branches start shut
        nn::init::zeros_(down_->weight);
    }

    /// [batch, frames, frame_size] in and out.
    Tensor forward(const Tensor& frames) {
        const auto parts = project_(attention_norm_(frames)).chunk(3, 2);
        const auto halves = [](const Tensor& x) { return x.unflatten(2, {2, -1}).transpose(1, 2); };
        const Tensor queries = halves(parts[0]) / std::sqrt(width / 2.0);
        const Tensor maps = queries.matmul(halves(parts[1]).transpose(2, 3)).softmax(3);
        const auto attended = maps.matmul(parts[2].unsqueeze(1)).unbind(1);
        const Tensor x = frames + merge_(attended[0] - lambda_ * attended[1]);
        const auto gated = up_(gate_norm_(x)).chunk(2, 2);
        return x + down_(torch::silu(gated[0]) * gated[1]);
    }

private:
    static constexpr std::int64_t width = 32;
    nn::LayerNorm attention_norm_ =
        register_module("attention_norm", nn::LayerNorm(nn::LayerNormOptions({frame_size})));
    nn::Linear project_ = register_module("project", nn::Linear(frame_size, 3 * width));
    Tensor lambda_ = register_parameter("lambda", torch::full({1}, 0.5));
    nn::Linear merge_ = register_module("merge", nn::Linear(width, frame_size));
    nn::LayerNorm gate_norm_ =
        register_module("gate_norm", nn::LayerNorm(nn::LayerNormOptions({frame_size})));
    nn::Linear up_ = register_module("up", nn::Linear(frame_size, 2 * width));
    nn::Linear down_ = register_module("down", nn::Linear(width, frame_size));
};

/// Convolutions over frequency and time, then over time alone.
class CompactBackbone : public nn::Module {
public:
    CompactBackbone() {
        add_block(image_channels, 16, 5, {2, 2});
        add_block(16, 32, 3, {1, 2});
        add_block(32, 48, 3, {2, 1});
        add_block(48, 64, 3, {2, 1});
        add_block(64, 64, 3, {1, 1});
        add_block(64, 96, 3, {2, 1});
    }

    Tensor forward(const Tensor& image) {
        const Tensor maps = blocks_->forward(image.contiguous(at::MemoryFormat::ChannelsLast));
        const Tensor steps = torch::cat({maps.mean(2), maps.amax(2)}, 1);
        const Tensor near = near_(torch::dropout(steps, 0.2, is_training())).relu();
        return head_(torch::dropout(near + far_(near).relu(), 0.2, is_training()));
    }

private:
    void add_block(std::int64_t in, std::int64_t out, std::int64_t kernel,
                   torch::ExpandingArray<2> stride) {
        blocks_->push_back(nn::Conv2d(
            nn::Conv2dOptions(in, out, kernel).stride(stride).padding(kernel / 2).bias(false)));
        blocks_->push_back(nn::BatchNorm2d(out));
        blocks_->push_back(nn::ReLU(nn::ReLUOptions(true)));
    }

    nn::Sequential blocks_ = register_module("blocks", nn::Sequential());
    nn::Conv1d near_ =
        register_module("near", nn::Conv1d(nn::Conv1dOptions(192, 96, 3).padding(1)));
    nn::Conv1d far_ =
        register_module("far", nn::Conv1d(nn::Conv1dOptions(96, 96, 5).dilation(2).padding(4)));
    nn::Conv1d head_ = register_module("head", nn::Conv1d(96, finding_kinds, 1));
};

/// The cross-entropy of each breath, whose logit is the log of the mean odds of its steps.
Tensor breath_loss(const Tensor& logits, const Tensor& spans, const Tensor& labels) {
    const Tensor lengths = spans.sum(2, true);
    const Tensor odds = spans.bmm(logits.clamp(-20, 20).exp().transpose(1, 2));
    const Tensor pooled = (odds / lengths.clamp_min(1) + 1e-9).log();
    const Tensor present = (lengths > 0).to(torch::kFloat);
    return ((torch::softplus(pooled) - labels * pooled) * present).sum() /
           present.sum().clamp_min(1);
}

class AddClassifier : public Model {
public:
    Tensor forward(const Tensor& input) override { return backbone_->forward(denoise(input)); }

    Tensor loss(const NamedTensors& batch) override {
        constexpr double smoothing = 0.2;
        const Tensor& spans = batch.at("spans");
        const Tensor& labels = batch.at("labels");
        const Tensor image = denoise(batch.at("input"));
        const Tensor guide = guide_(torch::avg_pool1d(image.flatten(1, 2), frames_per_step));
        return 0.5 * breath_loss(backbone_->forward(image), spans, labels) +
               0.5 * breath_loss(guide, spans, labels * (1 - smoothing) + smoothing / 2);
    }

private:
    Tensor denoise(const Tensor& image) {
        const Tensor frames = filter_->forward(image).flatten(1, 2).transpose(1, 2).contiguous();
        return denoise_->forward(frames).transpose(1, 2).reshape(image.sizes());
    }

    std::shared_ptr<AdaptiveFrequencyFilter> filter_ =
        register_module("filter", std::make_shared<AdaptiveFrequencyFilter>());
    std::shared_ptr<DifferentialDenoiseLayer> denoise_ =
        register_module("denoise", std::make_shared<DifferentialDenoiseLayer>());
    /// The 1×1 convolution of the bias-denoise loss; it only trains the two parts above.
    nn::Conv1d guide_ = register_module("guide", nn::Conv1d(frame_size, finding_kinds, 1));
    std::shared_ptr<CompactBackbone> backbone_ =
        register_module("backbone", std::make_shared<CompactBackbone>());
};

} // namespace

std::shared_ptr<Model> make_add_classifier() {
    return std::make_shared<AddClassifier>();
}

} // namespace auscult

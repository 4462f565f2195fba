#include "core/neural/torch/models/uformer.h"

#include "core/neural/torch/kernels/long_convolution.h"
#include "core/neural/torch/kernels/thin_linear.h"

#include <torch/nn.h>

#include <array>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

/// Convolution, ReLU and batch norm.
class UformerLayer : public nn::Module {
public:
    UformerLayer(std::int64_t in, std::int64_t out, std::int64_t stride)
        : convolution_(
              register_module("convolution", std::make_shared<LongConvolution>(in, out, stride))),
          gain_(register_parameter("gain", torch::ones({out}))),
          offset_(register_parameter("offset", torch::zeros({out}))),
          mean_(register_buffer("mean", torch::zeros({out}))),
          variance_(register_buffer("variance", torch::ones({out}))),
          batches_seen_(register_buffer("batches_seen", torch::zeros({1}))) {}

    Tensor forward(const Tensor& input) {
        const Tensor x = convolution_->forward(input).relu_();
        const bool measures = is_training() && batches_seen_.add_(1).item<float>() <= settling;
        return torch::batch_norm(x.flatten(0, 1), gain_, offset_, mean_, variance_, measures, 0.1,
                                 1e-3, false)
            .view(x.sizes());
    }

private:
    /// The statistics are then frozen: those of a small batch vary enough to cap the SNR.
    static constexpr float settling = 100;

    std::shared_ptr<LongConvolution> convolution_;
    Tensor gain_;
    Tensor offset_;
    Tensor mean_;
    Tensor variance_;
    Tensor batches_seen_;
};

class AttentionBlock : public nn::Module {
public:
    static constexpr std::int64_t width = 128;

    Tensor forward(const Tensor& input) {
        const Tensor parts = thin_linear(project_, input)
                                 .view({input.size(0), -1, 3, heads, head_size})
                                 .permute({2, 0, 3, 1, 4});
        const Tensor weights = (parts[0] / std::sqrt(head_size)).matmul(parts[1].mT()).softmax(-1);
        const Tensor x = first_norm_(
            input + thin_linear(merge_, weights.matmul(parts[2]).transpose(1, 2).flatten(2)));
        return second_norm_(x + thin_linear(contract_, thin_linear(expand_, x).relu_()));
    }

private:
    static constexpr std::int64_t heads = 8;
    static constexpr std::int64_t head_size = 25;

    nn::Linear project_ = register_module("project", nn::Linear(width, 3 * heads * head_size));
    nn::Linear merge_ = register_module("merge", nn::Linear(heads* head_size, width));
    nn::LayerNorm first_norm_ =
        register_module("first_norm", nn::LayerNorm(nn::LayerNormOptions({width})));
    nn::Linear expand_ = register_module("expand", nn::Linear(width, width));
    nn::Linear contract_ = register_module("contract", nn::Linear(width, width));
    nn::LayerNorm second_norm_ =
        register_module("second_norm", nn::LayerNorm(nn::LayerNormOptions({width})));
};

class Uformer : public Model {
public:
    explicit Uformer(int attention_blocks) {
        std::int64_t channels = 1;
        for (const std::int64_t width : encoder_channels) {
            encoders_.push_back(
                register_module("encoder" + std::to_string(encoders_.size()),
                                std::make_shared<UformerLayer>(channels, width, 2)));
            channels = width;
        }
        for (int block = 0; block < attention_blocks; ++block)
            attention_.push_back(register_module("attention" + std::to_string(block),
                                                 std::make_shared<AttentionBlock>()));
        auto skip = encoder_channels.rbegin();
        for (const std::int64_t width : decoder_channels) {
            decoders_.push_back(
                register_module("decoder" + std::to_string(decoders_.size()),
                                std::make_shared<UformerLayer>(channels + *++skip, width, 1)));
            channels = width;
        }
        output_ =
            register_module("output", std::make_shared<LongConvolution>(channels + *++skip, 1, 1));
        output_->scale_weights(0.01); // start near silence, where tanh is linear
    }

    [[nodiscard]] std::int64_t examples_per_run() const override { return 2; }

    Tensor forward(const Tensor& input) override {
        std::vector<Tensor> skipped{input.unsqueeze(2)};
        for (const auto& encoder : encoders_)
            skipped.push_back(encoder->forward(skipped.back()));
        Tensor x = skipped.back();
        for (const auto& block : attention_)
            x = block->forward(x);
        const auto join_next_skip = [&] {
            skipped.pop_back();
            return repeat_and_join(x, skipped.back());
        };
        for (const auto& decoder : decoders_)
            x = decoder->forward(join_next_skip());
        return output_->forward_repeated(join_next_skip()).squeeze(2).tanh();
    }

    Tensor loss(const NamedTensors& batch) override {
        return waveform_loss(forward(batch.at("input")), batch);
    }

private:
    static constexpr std::array<std::int64_t, 6> encoder_channels{16, 32, 32, 64, 64, 128};
    static constexpr std::array<std::int64_t, 4> decoder_channels{64, 32, 32, 32};

    std::vector<std::shared_ptr<UformerLayer>> encoders_;
    std::vector<std::shared_ptr<AttentionBlock>> attention_;
    std::vector<std::shared_ptr<UformerLayer>> decoders_;
    std::shared_ptr<LongConvolution> output_;
};

} // namespace

std::shared_ptr<Model> make_uformer(int attention_blocks) {
    return std::make_shared<Uformer>(attention_blocks);
}

} // namespace auscult

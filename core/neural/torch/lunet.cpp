#include "core/neural/torch/lunet.h"

#include "core/neural/torch/bidirectional_lstm.h"
#include "core/neural/torch/long_convolution.h"

#include <torch/nn.h>

#include <array>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

constexpr std::int64_t kernel_size = 31;
constexpr std::array<std::int64_t, 5> encoder_channels{16, 32, 32, 64, 64};
constexpr std::int64_t bottleneck_channels = 128;
constexpr std::array<std::int64_t, 5> decoder_channels{64, 64, 32, 32, 32};

Tensor repeat_each_step(const Tensor& input) {
    return torch::cat({input, input}, 2).view({input.size(0), -1, input.size(2)});
}

class LuNet : public Model {
public:
    LuNet() {
        std::int64_t channels = 1;
        for (const std::int64_t width : encoder_channels) {
            const std::string level = std::to_string(encoders_.size());
            encoders_.push_back(
                add_layer("encoder" + level, channels, width, channels > 1 ? 2 : 1));
            skips_.emplace_back(register_module(
                "skip" + level,
                nn::LSTM(nn::LSTMOptions(width, width / 2).bidirectional(true).batch_first(true))));
            channels = width;
        }
        bottleneck_ = add_layer("bottleneck", channels, bottleneck_channels, 2);
        channels = bottleneck_channels;
        for (const std::int64_t width : decoder_channels) {
            const std::string level = std::to_string(decoders_.size());
            decoders_.push_back(add_layer("decoder" + level, channels, width, 1));
            channels = width + encoder_channels[encoder_channels.size() - decoders_.size()];
        }
        output_ = add_layer("output", channels, 1, 1);
        const torch::NoGradGuard no_gradients;
        output_->weight.mul_(0.02); // start near silence, where tanh is linear
    }

    Tensor forward(const Tensor& input) override {
        std::vector<Tensor> skipped;
        Tensor x = input.unsqueeze(2);
        for (std::size_t level = 0; level < encoders_.size(); ++level) {
            x = convolve_same(encoders_[level], x).relu().contiguous();
            skipped.push_back(run_bidirectional(skips_[level], x));
        }
        x = convolve_same(bottleneck_, x).relu();
        for (const nn::Conv1d& decoder : decoders_) {
            x = torch::cat({repeat_each_step(convolve_same(decoder, x).relu()), skipped.back()}, 2);
            skipped.pop_back();
        }
        return convolve_same(output_, x).squeeze(2).tanh();
    }

    /// A power of each frame's relative error, levelling off at 30 dB. Its logarithm, the SNR,
    /// would reward gambling on a frame, and one bad frame spoils a recording.
    Tensor loss(const NamedTensors& batch) override {
        const Tensor& target = batch.at("target");
        const Tensor signal = target.square().mean(1) + 1e-5;
        const Tensor error = (forward(batch.at("input")) - target).square().mean(1);
        return 10 * ((error / signal + 1e-3).pow(0.4) - 1).mean();
    }

private:
    nn::Conv1d add_layer(const std::string& name, std::int64_t in, std::int64_t out,
                         std::int64_t stride) {
        const nn::Conv1d layer(nn::Conv1dOptions(in, out, kernel_size).stride(stride));
        nn::init::kaiming_normal_(layer->weight);
        nn::init::zeros_(layer->bias);
        return register_module(name, layer);
    }

    std::vector<nn::Conv1d> encoders_;
    std::vector<nn::LSTM> skips_;
    nn::Conv1d bottleneck_{nullptr};
    std::vector<nn::Conv1d> decoders_;
    nn::Conv1d output_{nullptr};
};

} // namespace

std::shared_ptr<Model> make_lunet() {
    return std::make_shared<LuNet>();
}

} // namespace auscult

#include "core/neural/torch/models/lunet.h"

#include "core/neural/torch/kernels/bidirectional_lstm.h"
#include "core/neural/torch/kernels/long_convolution.h"

#include <torch/nn.h>

#include <array>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

class LuNet : public Model {
public:
    explicit LuNet(Skips skips) : skips_(skips) {
        std::int64_t channels = 1;
        for (const std::int64_t width : encoder_channels) {
            const std::string level = std::to_string(encoders_.size());
            encoders_.push_back(
                add_layer("encoder" + level, channels, width, channels > 1 ? 2 : 1));
            if (skips == Skips::lstm)
                lstms_.emplace_back(register_module(
                    "skip" + level,
                    nn::LSTM(
                        nn::LSTMOptions(width, width / 2).bidirectional(true).batch_first(true))));
            channels = width;
        }
        bottleneck_ = add_layer("bottleneck", channels, bottleneck_channels, 2);
        channels = bottleneck_channels;
        for (const std::int64_t width : decoder_channels) {
            const std::string level = std::to_string(decoders_.size());
            decoders_.push_back(add_layer("decoder" + level, channels, width, 1));
            const auto joined = encoder_channels[encoder_channels.size() - decoders_.size()];
            channels = width + (skips == Skips::none ? 0 : joined);
        }
        output_ = add_layer("output", channels, 1, 1);
        output_->scale_weights(0.02); // start near silence, where tanh is linear
    }

    Tensor forward(const Tensor& input) override {
        std::vector<Tensor> skipped;
        Tensor x = input.unsqueeze(2);
        for (std::size_t level = 0; level < encoders_.size(); ++level) {
            x = encoders_[level]->forward(x).relu_();
            skipped.push_back(skips_ == Skips::lstm ? run_bidirectional(lstms_[level], x) : x);
        }
        x = bottleneck_->forward(x).relu_();
        for (const auto& decoder : decoders_) {
            x = decoder->forward(x).relu_();
            x = skips_ == Skips::none ? repeat_each_step(x) : repeat_and_join(x, skipped.back());
            skipped.pop_back();
        }
        return output_->forward(x).squeeze(2).tanh();
    }

    Tensor loss(const NamedTensors& batch) override {
        return waveform_loss(forward(batch.at("input")), batch);
    }

private:
    static constexpr std::array<std::int64_t, 5> encoder_channels{16, 32, 32, 64, 64};
    static constexpr std::int64_t bottleneck_channels = 128;
    static constexpr std::array<std::int64_t, 5> decoder_channels{64, 64, 32, 32, 32};

    std::shared_ptr<LongConvolution> add_layer(const std::string& name, std::int64_t in,
                                               std::int64_t out, std::int64_t stride) {
        return register_module(name, std::make_shared<LongConvolution>(in, out, stride));
    }

    Skips skips_;
    std::vector<std::shared_ptr<LongConvolution>> encoders_;
    std::vector<nn::LSTM> lstms_;
    std::shared_ptr<LongConvolution> bottleneck_;
    std::vector<std::shared_ptr<LongConvolution>> decoders_;
    std::shared_ptr<LongConvolution> output_;
};

} // namespace

std::shared_ptr<Model> make_lunet(Skips skips) {
    return std::make_shared<LuNet>(skips);
}

} // namespace auscult

#include "core/neural/torch/models/heart_network.h"

#include "core/neural/torch/kernels/bidirectional_lstm.h"

#include <torch/nn.h>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

class HeartNetwork : public Model {
public:
    Tensor forward(const Tensor& input) override {
        const std::int64_t batch = input.size(0);
        const std::int64_t frames = input.size(1);
        const Tensor near = stem_->forward(input.permute({0, 3, 1, 2}))
                                .permute({0, 2, 3, 1})
                                .reshape({batch, frames, width});
        // The LSTMs step over pairs of frames, which halves their work and doubles their reach.
        Tensor far = pair_norm_(pair_(near.reshape({batch, frames / 2, 2 * width})));
        far = far + run_bidirectional(first_lstm_, far);
        // What holds for the whole window, such as the noise or a murmur, informs every beat.
        far = far + context_out_(context_in_(far).relu().mean(1, true));
        far = far + run_bidirectional(second_lstm_, middle_norm_(far));
        const Tensor hidden = near_head_(near) + far_head_(far).reshape({batch, frames, head});
        return out_(hidden.relu()).transpose(1, 2).contiguous();
    }

    Tensor loss(const NamedTensors& batch) override {
        // A chunk holds a beat at all but the slowest rates.
        constexpr std::int64_t chunk_frames = 125;
        const Tensor logits = forward(batch.at("input"));
        const Tensor kind_logits = logits.slice(1, phases, phases + kinds);
        const Tensor whole_logits =
            torch::cat({torch::max_pool1d(kind_logits, chunk_frames).mean(2),
                        logits.slice(1, phases + kinds).mean(2)},
                       1);
        const auto cross_entropy = [&](const Tensor& guess, const std::string& name) {
            return static_cast<double>(guess.size(1)) *
                   torch::binary_cross_entropy_with_logits(guess, batch.at(name + "s"),
                                                           batch.at(name + "_weights"));
        };
        return -(batch.at("phases") * logits.slice(1, 0, phases).log_softmax(1)).sum(1).mean() +
               cross_entropy(kind_logits, "kind") + cross_entropy(whole_logits, "whole");
    }

private:
    static constexpr std::int64_t phases = 4;
    static constexpr std::int64_t kinds = 7;
    static constexpr std::int64_t width = 128;
    static constexpr std::int64_t head = 64;

    /// Three layers that each halve the bands, to 4 bands of 32 channels.
    static nn::Sequential make_stem() {
        nn::Sequential stem;
        std::int64_t in = 3;
        for (const std::int64_t out : {16, 32, 32}) {
            stem->push_back(
                nn::Conv2d(nn::Conv2dOptions(in, out, 3).stride({1, 2}).padding(1).bias(false)));
            stem->push_back(nn::BatchNorm2d(out));
            stem->push_back(nn::ReLU(nn::ReLUOptions(true)));
            in = out;
        }
        return stem;
    }

    nn::LSTM add_lstm(const std::string& name) {
        return register_module(
            name,
            nn::LSTM(nn::LSTMOptions(width, width / 2).bidirectional(true).batch_first(true)));
    }

    nn::LayerNorm add_norm(const std::string& name) {
        return register_module(name, nn::LayerNorm(nn::LayerNormOptions({width})));
    }

    nn::Sequential stem_ = register_module("stem", make_stem());
    nn::Linear pair_ = register_module("pair", nn::Linear(2 * width, width));
    nn::LayerNorm pair_norm_ = add_norm("pair_norm");
    nn::LSTM first_lstm_ = add_lstm("first_lstm");
    nn::Linear context_in_ = register_module("context_in", nn::Linear(width, head));
    nn::Linear context_out_ = register_module("context_out", nn::Linear(head, width));
    nn::LayerNorm middle_norm_ = add_norm("middle_norm");
    nn::LSTM second_lstm_ = add_lstm("second_lstm");
    nn::Linear near_head_ = register_module("near_head", nn::Linear(width, head));
    nn::Linear far_head_ = register_module("far_head", nn::Linear(width, 2 * head));
    nn::Linear out_ = register_module("out", nn::Linear(head, phases + kinds + 2));
};

} // namespace

std::shared_ptr<Model> make_heart_network() {
    return std::make_shared<HeartNetwork>();
}

} // namespace auscult

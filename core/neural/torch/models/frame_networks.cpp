#include "core/neural/torch/models/frame_networks.h"

#include "core/neural/torch/kernels/bidirectional_lstm.h"
#include "core/neural/torch/kernels/thin_linear.h"

#include <torch/nn.h>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

/// Convolutions see each moment, and two LSTMs follow the beats or the breaths through them.
class FrameNetwork : public Model {
public:
    Tensor embed(const Tensor& input) override {
        const auto [far, hidden] = hear(input);
        return torch::cat({far.repeat_interleave(hidden.size(1) / far.size(1), 1), hidden}, 2);
    }

protected:
    /// What the LSTMs give, and what the last layer takes. Each is [batch, time, features].
    virtual std::pair<Tensor, Tensor> hear(const Tensor& input) = 0;

    struct StemLayer {
        std::int64_t channels;
        std::int64_t frame_stride;
        std::int64_t band_stride;
    };

    static constexpr std::int64_t width = 128;
    static constexpr std::int64_t head = 64;

    nn::Sequential add_stem(std::int64_t planes, std::initializer_list<StemLayer> layers) {
        nn::Sequential stem;
        std::int64_t in = planes;
        for (const auto& [out, frame_stride, band_stride] : layers) {
            stem->push_back(nn::Conv2d(nn::Conv2dOptions(in, out, 3)
                                           .stride({frame_stride, band_stride})
                                           .padding(1)
                                           .bias(false)));
            stem->push_back(nn::BatchNorm2d(out));
            stem->push_back(nn::ReLU(nn::ReLUOptions(true)));
            in = out;
        }
        return register_module("stem", stem);
    }

    /// [batch, frames, bands, channels] in and out.
    static Tensor run_stem(nn::Sequential& stem, Tensor maps) {
        for (std::size_t layer = 0; layer < stem->size(); layer += 3)
            maps = rectified_convolution(maps, *stem[layer]->as<nn::Conv2d>(),
                                         *stem[layer + 1]->as<nn::BatchNorm2d>());
        return maps;
    }

    nn::Linear add_linear(const std::string& name, std::int64_t in, std::int64_t out) {
        return register_module(name, nn::Linear(in, out));
    }

    /// Maps [batch, time, width] to the same, with the whole window in view.
    Tensor follow(const Tensor& moments) {
        Tensor far = pair_norm_(moments);
        far = far + run_bidirectional(first_lstm_, far);
        // What holds for the whole window, such as the noise or a murmur, informs every moment.
        far = far + context_out_(thin_linear(context_in_, far).relu().mean(1, true));
        return far + run_bidirectional(second_lstm_, middle_norm_(far));
    }

    /// Of `logits` against the batch's NAMEs, weighed by its NAME_weights, and summed over the
    /// second dimension.
    static Tensor cross_entropy(const Tensor& logits, const NamedTensors& batch,
                                const std::string& name) {
        return static_cast<double>(logits.size(1)) *
               torch::binary_cross_entropy_with_logits(logits, batch.at(name + "s"),
                                                       batch.at(name + "_weights"));
    }

    static Tensor phase_loss(const Tensor& logits, const Tensor& truth) {
        return -(truth * logits.slice(1, 0, truth.size(1)).log_softmax(1)).sum(1).mean();
    }

private:
    nn::LSTM add_lstm(const std::string& name) {
        return register_module(
            name,
            nn::LSTM(nn::LSTMOptions(width, width / 2).bidirectional(true).batch_first(true)));
    }

    nn::LayerNorm add_norm(const std::string& name) {
        return register_module(name, nn::LayerNorm(nn::LayerNormOptions({width})));
    }

    nn::LayerNorm pair_norm_ = add_norm("pair_norm");
    nn::LSTM first_lstm_ = add_lstm("first_lstm");
    nn::Linear context_in_ = add_linear("context_in", width, head);
    nn::Linear context_out_ = add_linear("context_out", head, width);
    nn::LayerNorm middle_norm_ = add_norm("middle_norm");
    nn::LSTM second_lstm_ = add_lstm("second_lstm");
};

class HeartNetwork : public FrameNetwork {
public:
    Tensor forward(const Tensor& input) override {
        return thin_linear(out_, hear(input).second).transpose(1, 2).contiguous();
    }

    std::pair<Tensor, Tensor> hear(const Tensor& input) override {
        const std::int64_t batch = input.size(0);
        const std::int64_t frames = input.size(1);
        const Tensor near = run_stem(stem_, input).reshape({batch, frames, width});
        // The LSTMs step over pairs of frames, which halves their work and doubles their reach.
        const Tensor far = follow(thin_linear(pair_, near.reshape({batch, frames / 2, 2 * width})));
        const Tensor hidden = thin_linear(near_head_, near) +
                              thin_linear(far_head_, far).reshape({batch, frames, head});
        return {far, hidden.relu()};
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
        return phase_loss(logits, batch.at("phases")) + cross_entropy(kind_logits, batch, "kind") +
               cross_entropy(whole_logits, batch, "whole");
    }

private:
    static constexpr std::int64_t phases = 4;
    static constexpr std::int64_t kinds = 7;

    nn::Sequential stem_ = add_stem(3, {{16, 1, 2}, {32, 1, 2}, {32, 1, 2}});
    nn::Linear pair_ = add_linear("pair", 2 * width, width);
    nn::Linear near_head_ = add_linear("near_head", width, head);
    nn::Linear far_head_ = add_linear("far_head", width, 2 * head);
    nn::Linear out_ = add_linear("out", head, phases + kinds + 2);
};

class LungNetwork : public FrameNetwork {
public:
    Tensor forward(const Tensor& input) override {
        return thin_linear(out_, hear(input).second).transpose(1, 2).contiguous();
    }

    std::pair<Tensor, Tensor> hear(const Tensor& input) override {
        const Tensor maps = run_stem(stem_, input);
        // The strongest band stands for a tone or a crackle at any pitch.
        const Tensor near = thin_linear(join_, torch::cat({maps.flatten(2), maps.amax(2)}, 2));
        const Tensor far = follow(torch::dropout(near, 0.1, is_training()));
        return {far, (thin_linear(near_head_, near) + thin_linear(far_head_, far)).relu()};
    }

    Tensor loss(const NamedTensors& batch) override {
        const Tensor logits = forward(batch.at("input"));
        const Tensor& spans = batch.at("spans");
        const Tensor odds = logits.slice(1, parts, parts + kinds).clamp(-20, 20).exp();
        const Tensor pooled =
            (spans.bmm(odds.transpose(1, 2)) / spans.sum(2, true).clamp_min(1) + 1e-9).log();
        return 0.4 * phase_loss(logits, batch.at("parts")) +
               cross_entropy(logits.slice(1, parts), batch, "frame") +
               kinds * cross_entropy(pooled, batch, "pool");
    }

private:
    static constexpr std::int64_t parts = 8;
    static constexpr std::int64_t kinds = 4;
    static constexpr std::int64_t channels = 48;

    nn::Sequential stem_ = add_stem(4, {{16, 1, 2}, {32, 2, 2}, {32, 1, 2}, {channels, 2, 1}});
    nn::Linear join_ = add_linear("join", 7 * channels, width);
    nn::Linear near_head_ = add_linear("near_head", width, head);
    nn::Linear far_head_ = add_linear("far_head", width, head);
    nn::Linear out_ = add_linear("out", head, parts + kinds + 2);
};

} // namespace

std::shared_ptr<Model> make_heart_network() {
    return std::make_shared<HeartNetwork>();
}

std::shared_ptr<Model> make_lung_network() {
    return std::make_shared<LungNetwork>();
}

} // namespace auscult

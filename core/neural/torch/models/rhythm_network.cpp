#include "core/neural/torch/models/rhythm_network.h"

#include "core/neural/torch/kernels/bidirectional_lstm.h"

#include <torch/nn.h>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

class RhythmNetwork : public Model {
public:
    explicit RhythmNetwork(std::int64_t phases)
        : phases_(phases),
          phase_head_(register_module("phase_head", nn::Conv1d(2 * width, phases, 1))) {
        // Together they reach 1.3 s each way: a slow beat. The LSTM carries the rhythm further.
        for (const std::int64_t dilation : {1, 2, 4, 8, 16, 32})
            blocks_.emplace_back(register_module("block" + std::to_string(blocks_.size()),
                                                 make_layer(width, 3, dilation)));
    }

    Tensor forward(const Tensor& input) override {
        Tensor near = stem_->forward(input);
        for (nn::Sequential& block : blocks_)
            near = near + block->forward(near);
        near = norm_(near);
        const Tensor far = run_bidirectional(lstm_, near.transpose(1, 2).contiguous());
        const Tensor both =
            torch::dropout(torch::cat({near, far.transpose(1, 2)}, 1), 0.1, is_training());
        return torch::cat({phase_head_(both), quality_head_->forward(both)}, 1);
    }

    Tensor loss(const NamedTensors& batch) override {
        const Tensor logits = forward(batch.at("input"));
        const Tensor phase_loss =
            -(batch.at("phases") * logits.slice(1, 0, phases_).log_softmax(1)).sum(1).mean();
        return phase_loss + 0.5 * torch::binary_cross_entropy_with_logits(
                                      logits.select(1, phases_).mean(1), batch.at("quality"));
    }

private:
    static constexpr std::int64_t width = 64;

    static nn::Sequential make_layer(std::int64_t in, std::int64_t kernel, std::int64_t dilation) {
        const auto options = nn::Conv1dOptions(in, width, kernel)
                                 .dilation(dilation)
                                 .padding(dilation * (kernel / 2))
                                 .bias(false);
        nn::Sequential layer(nn::Conv1d{options}, nn::BatchNorm1d{width}, nn::ReLU{});
        return layer;
    }

    std::int64_t phases_;
    nn::Sequential stem_ = register_module("stem", make_layer(48, 5, 1));
    std::vector<nn::Sequential> blocks_;
    nn::BatchNorm1d norm_ = register_module("norm", nn::BatchNorm1d(width));
    nn::LSTM lstm_ = register_module(
        "lstm", nn::LSTM(nn::LSTMOptions(width, width / 2).bidirectional(true).batch_first(true)));
    nn::Conv1d phase_head_;
    nn::Sequential quality_head_ =
        register_module("quality_head", nn::Sequential(nn::Conv1d(2 * width, 32, 1), nn::ReLU(),
                                                       nn::Conv1d(32, 1, 1)));
};

} // namespace

std::shared_ptr<Model> make_rhythm_network(std::int64_t phases) {
    return std::make_shared<RhythmNetwork>(phases);
}

} // namespace auscult

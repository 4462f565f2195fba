#include "core/neural/torch/models/cycle_network.h"

#include "core/neural/torch/kernels/bidirectional_lstm.h"
#include "core/neural/torch/models/backbones.h"
#include "core/neural/torch/models/dilated_stack.h"

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

class CycleNetwork : public Model {
public:
    CycleNetwork() {
        add_image_layer(layers_, 2, 16, 5, {2, 1});
        add_image_layer(layers_, 16, 32, 3, {2, 1});
    }

    Tensor forward(const Tensor& input) override {
        const Tensor maps = layers_->forward(input.contiguous(at::MemoryFormat::ChannelsLast));
        const Tensor near = norm_(stack_->forward(
            merge_->forward(torch::dropout(maps.flatten(1, 2), 0.1, is_training()))));
        const Tensor far = run_bidirectional(lstm_, near.transpose(1, 2).contiguous());
        return head_(
            torch::dropout(torch::cat({near, far.transpose(1, 2)}, 1), 0.1, is_training()));
    }

    Tensor loss(const NamedTensors& batch) override {
        return -(batch.at("parts") * forward(batch.at("input")).log_softmax(1)).sum(1).mean();
    }

private:
    static constexpr std::int64_t width = 64;
    nn::Sequential layers_ = register_module("layers", nn::Sequential());
    nn::Sequential merge_ = register_module(
        "merge", nn::Sequential(nn::Conv1d(32 * 6, width, 1), nn::BatchNorm1d(width), nn::ReLU()));
    /// It reaches 5.6 s either way: a slow breath. The LSTM carries the rhythm further.
    std::shared_ptr<DilatedStack> stack_ = register_module(
        "stack", std::make_shared<DilatedStack>(width, std::vector{1, 2, 4, 8, 16, 32, 24}));
    nn::BatchNorm1d norm_ = register_module("norm", nn::BatchNorm1d(width));
    nn::LSTM lstm_ = register_module(
        "lstm", nn::LSTM(nn::LSTMOptions(width, width / 2).bidirectional(true).batch_first(true)));
    nn::Conv1d head_ = register_module("head", nn::Conv1d(2 * width, 8, 1));
};

} // namespace

std::shared_ptr<Model> make_cycle_network() {
    return std::make_shared<CycleNetwork>();
}

} // namespace auscult

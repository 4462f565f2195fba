#include "core/neural/torch/kernels/bidirectional_lstm.h"
#include "core/neural/torch/kernels/long_convolution.h"
#include "core/neural/torch/kernels/thin_linear.h"
#include "core/neural/torch/models/architectures.h"
#include "tests/fixtures/test_list.h"

#include <QTest>
#include <torch/autograd.h>

using namespace auscult;
using torch::Tensor;

namespace {

/// An output, then its gradient along `direction` for each of the leaves.
std::vector<Tensor> with_gradients(const Tensor& output, const std::vector<Tensor>& leaves,
                                   const Tensor& direction) {
    auto tensors = torch::autograd::grad({output}, leaves, {direction.to(output.dtype())});
    tensors.push_back(output);
    return tensors;
}

double worst_difference(const std::vector<Tensor>& got, const std::vector<Tensor>& wanted) {
    double worst = 0;
    for (std::size_t i = 0; i < got.size(); ++i)
        worst = std::max(worst, ((got[i] - wanted[i]).norm() / wanted[i].norm()).item<double>());
    return worst;
}

/// The largest relative difference between two ways of computing a layer, over the output and
/// every gradient.
double disagreement(const Tensor& ours, const Tensor& reference, std::vector<Tensor> leaves,
                    const Tensor& input) {
    leaves.push_back(input);
    const Tensor direction = torch::randn(reference.sizes());
    return worst_difference(with_gradients(ours, leaves, direction),
                            with_gradients(reference, leaves, direction));
}

Tensor plain_convolution(const LongConvolution& layer, const Tensor& input, int stride) {
    const auto parameters = layer.parameters();
    return torch::conv1d(input.mT(), parameters[0], parameters[1], stride, 15).mT();
}

} // namespace

class LayersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { torch::manual_seed(1); }

    void fused_lstm_agrees_with_libtorch() {
        for (const int units : {8, 16, 32}) {
            torch::nn::LSTM lstm(
                torch::nn::LSTMOptions(5, units).bidirectional(true).batch_first(true));
            const Tensor input = (3 * torch::randn({3, 40, 5})).requires_grad_();
            QVERIFY(disagreement(run_bidirectional(lstm, input), std::get<0>(lstm(input)),
                                 lstm->parameters(), input) < 1e-3);
        }
    }

    void long_convolution_agrees_with_libtorch() {
        for (const auto& [in, out] : {std::pair{1, 16}, {4, 6}, {48, 1}, {16, 32}, {96, 64}}) {
            for (const int stride : {1, 2}) {
                for (const int length : {2, 50, 206}) {
                    const LongConvolution layer(in, out, stride);
                    const Tensor input = torch::randn({3, length, in}).requires_grad_();
                    QVERIFY(disagreement(layer.forward(input),
                                         plain_convolution(layer, input, stride),
                                         layer.parameters(), input) < 1e-4);
                }
            }
        }
    }

    void convolving_repeated_steps_agrees_with_libtorch() {
        const LongConvolution layer(6, 1, 1);
        const Tensor input = torch::randn({3, 50, 6}).requires_grad_();
        QVERIFY(disagreement(layer.forward_repeated(input),
                             plain_convolution(layer, input.repeat_interleave(2, 1), 1),
                             layer.parameters(), input) < 1e-4);
    }

    /// In doubles a model runs LibTorch's own layers, as it does on a GPU.
    void whole_networks_agree_with_libtorch_layers() {
        const std::map<std::string, std::vector<std::int64_t>> shapes{
            {"lunet", {2, 160}}, {"uformer", {2, 640}}, {"mask-unet-2", {2, 64, 128}}};
        for (const auto& [architecture, shape] : shapes) {
            const auto model = make_model(architecture);
            const Tensor input = torch::randn(shape);
            const Tensor direction = torch::randn(shape);
            const auto results = [&](torch::ScalarType type) {
                model->to(type);
                model->eval();
                const Tensor leaf = input.to(type).detach().requires_grad_();
                return with_gradients(model->forward(leaf), {leaf}, direction);
            };
            const auto ours = results(torch::kFloat);
            QVERIFY2(worst_difference(ours, results(torch::kDouble)) < 1e-3, architecture.c_str());
        }
    }

    void a_thin_linear_layer_agrees_with_libtorch() {
        const torch::NoGradGuard no_gradients;
        for (const auto& [in, out] : {std::pair{1, 1}, {31, 16}, {16, 64}, {128, 600}, {7, 40}}) {
            for (const int rows : {1, 6, 125}) {
                const Tensor weight = torch::randn({out, in});
                const Tensor bias = torch::randn({out});
                const Tensor input = torch::randn({3, in, rows}).mT();
                QVERIFY(worst_difference({thin_linear(input, weight, bias)},
                                         {torch::linear(input, weight, bias)}) < 1e-5);
            }
        }
    }

    /// With no gradients to keep, some layers take a shorter way.
    void networks_in_use_agree_with_libtorch_layers() {
        const torch::NoGradGuard no_gradients;
        const std::map<std::string, std::vector<std::int64_t>> shapes{
            {"lunet", {5, 640}},
            {"uformer", {5, 640}},
            {"heart", {7, 30, 32, 3}},
            {"lung", {3, 44, 48, 4}},
            {"bedside-auto-128x4", {2, 29, 11, 81}}};
        for (const auto& [architecture, shape] : shapes) {
            const auto model = make_model(architecture);
            for (const auto& buffer : model->named_buffers())
                if (buffer.key().find("running") != std::string::npos)
                    buffer.value().uniform_(0.5, 1.5);
            for (const Tensor& parameter : model->parameters())
                if (!parameter.any().item<bool>()) // a layer that starts idle would hide a fault
                    parameter.normal_(0, 0.1);
            const Tensor input = torch::randn(shape);
            const auto result = [&](torch::ScalarType type) {
                model->to(type);
                model->eval();
                return model->forward(input.to(type));
            };
            const Tensor ours = result(torch::kFloat);
            QVERIFY2(worst_difference({ours}, {result(torch::kDouble)}) < 1e-3,
                     architecture.c_str());
        }
    }

    void a_frozen_unet_agrees_with_libtorch_layers() {
        const torch::NoGradGuard no_gradients;
        for (const char* architecture : {"mask-unet-2", "mask-unet-4", "mask-unet-8"}) {
            const auto model = make_model(architecture);
            for (const Tensor& parameter : model->parameters())
                if (parameter.dim() == 1)
                    parameter.normal_(0, 0.3);
            const Tensor input = torch::randn({19, 128, 64}); // a full stack of images, and a part
            model->eval();
            const Tensor ours = model->forward(input);
            model->to(torch::kDouble);
            model->eval();
            const Tensor theirs = model->forward(input.to(torch::kDouble));
            QVERIFY(theirs.std().item<double>() > 0.01);
            QVERIFY2((ours - theirs).abs().max().item<double>() < 1e-5, architecture);
        }
    }
};

AUSCULT_TEST(LayersTest)
#include "layers_test.moc"

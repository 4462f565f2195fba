#include "core/neural/torch/bidirectional_lstm.h"
#include "core/neural/torch/long_convolution.h"

#include <QTest>
#include <torch/autograd.h>

using namespace auscult;
using torch::Tensor;

namespace {

/// The largest relative difference between two ways of computing a layer, over the output and
/// every gradient.
double disagreement(const Tensor& ours, const Tensor& reference, std::vector<Tensor> parameters,
                    const Tensor& input) {
    parameters.push_back(input);
    const Tensor direction = torch::randn(reference.sizes());
    const auto results = [&](const Tensor& output) {
        auto tensors = torch::autograd::grad({output}, parameters, {direction});
        tensors.push_back(output);
        return tensors;
    };
    const auto got = results(ours);
    const auto wanted = results(reference);
    double worst = 0;
    for (std::size_t i = 0; i < got.size(); ++i)
        worst = std::max(worst, ((got[i] - wanted[i]).norm() / wanted[i].norm()).item<double>());
    return worst;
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
        for (const int outputs : {1, 6}) {
            for (const int stride : {1, 2}) {
                torch::nn::Conv1d layer(
                    torch::nn::Conv1dOptions(4, outputs, 31).stride(stride).padding(15));
                const Tensor input = torch::randn({3, 50, 4}).requires_grad_();
                const Tensor reference = layer(input.transpose(1, 2)).transpose(1, 2);
                QVERIFY(disagreement(convolve_same(layer, input), reference, layer->parameters(),
                                     input) < 1e-4);
            }
        }
    }
};

QTEST_GUILESS_MAIN(LayersTest)
#include "layers_test.moc"

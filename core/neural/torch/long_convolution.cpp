#include "core/neural/torch/long_convolution.h"

#include <torch/autograd.h>

namespace auscult {
namespace {

using torch::Tensor;
using torch::autograd::AutogradContext;
using torch::autograd::tensor_list;

/// [batch, time, in] with [out, taps, in] gives [batch, time - taps + 1, out].
Tensor correlate(const Tensor& input, const Tensor& kernel) {
    const auto as_image = [](const Tensor& x) {
        return x.contiguous().unsqueeze(1).permute({0, 3, 1, 2});
    };
    return torch::conv2d(as_image(input), as_image(kernel)).permute({0, 2, 3, 1}).squeeze(1);
}

Tensor pad_time(const Tensor& input, std::int64_t before, std::int64_t after) {
    return torch::constant_pad_nd(input, {0, 0, before, after});
}

/// correlate() with `before` zeros in front, and enough behind to keep the length.
class SameCorrelation : public torch::autograd::Function<SameCorrelation> {
public:
    static Tensor forward(AutogradContext* context, const Tensor& input, const Tensor& kernel,
                          std::int64_t before) {
        const Tensor padded = pad_time(input, before, kernel.size(1) - 1 - before);
        context->save_for_backward({padded, kernel});
        context->saved_data["before"] = before;
        return correlate(padded, kernel);
    }

    static tensor_list backward(AutogradContext* context, const tensor_list& gradients) {
        const tensor_list saved = context->get_saved_variables();
        const Tensor& kernel = saved[1];
        const std::int64_t before = context->saved_data["before"].toInt();
        const Tensor d_input =
            correlate(pad_time(gradients[0], kernel.size(1) - 1 - before, before),
                      kernel.transpose(0, 2).flip(1));
        // With batch and channels swapped, the output's gradient is one long kernel.
        const Tensor d_kernel =
            correlate(saved[0].transpose(0, 2), gradients[0].transpose(0, 2)).transpose(0, 2);
        return {d_input, d_kernel, Tensor()};
    }
};

/// With one output channel oneDNN would waste all but one lane of each vector. This weighs every
/// step for every tap instead, then sums along the diagonals.
Tensor convolve_to_one_channel(const Tensor& input, const Tensor& weight) {
    const std::int64_t taps = weight.size(2);
    const Tensor shares = input.matmul(weight[0]).transpose(1, 2);
    const Tensor flat = torch::constant_pad_nd(shares, {taps / 2, taps / 2}).flatten(1);
    // Reading rows one longer than they were stored shifts each tap by its own index.
    const Tensor sheared = torch::constant_pad_nd(flat, {0, taps}).view({input.size(0), taps, -1});
    return sheared.narrow(2, 0, input.size(1)).sum(1).unsqueeze(2);
}

} // namespace

Tensor convolve_same(const torch::nn::Conv1d& layer, const Tensor& input) {
    const Tensor& weight = layer->weight;
    const std::int64_t stride = layer->options.stride()->at(0);
    if (weight.size(0) == 1 && stride == 1)
        return convolve_to_one_channel(input, weight) + layer->bias;

    // Folding `stride` steps into the channels turns a strided layer into a plain one.
    const auto fold = [&](const Tensor& x) {
        return x.reshape({x.size(0), -1, stride * x.size(2)});
    };
    const std::int64_t half = weight.size(2) / 2;
    const std::int64_t before = (half + stride - 1) / stride;
    const Tensor kernel =
        pad_time(weight.transpose(1, 2), before * stride - half, stride - 1 - half % stride);
    return SameCorrelation::apply(fold(input), fold(kernel), before) + layer->bias;
}

} // namespace auscult

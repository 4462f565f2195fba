#include "core/neural/torch/kernels/thin_linear.h"

#include "core/neural/torch/kernels/thin_product.h"
#include "core/neural/torch/models/model.h"

#include <ATen/Parallel.h>

namespace auscult {
namespace {

using torch::Tensor;

/// Completes a product whose left side is set but for its rows. `weight` is [outputs, depth], and
/// the result has the shape of `row_starts` and then the outputs.
Tensor multiplied(ThinProduct product, const Tensor& row_starts, const Tensor& weight,
                  const Tensor& bias) {
    constexpr std::int64_t step = ThinProduct::column_step;
    const std::int64_t outputs = weight.size(0);
    product.columns = (outputs + step - 1) / step * step;
    const Tensor right = torch::constant_pad_nd(weight, {0, 0, 0, product.columns - outputs})
                             .unflatten(0, {-1, step})
                             .mT()
                             .contiguous();
    const Tensor added = torch::constant_pad_nd(bias, {0, product.columns - outputs});
    product.right = right.data_ptr<float>();
    product.bias = added.data_ptr<float>();
    std::vector<std::int64_t> shape = row_starts.sizes().vec();
    shape.push_back(product.columns);
    const Tensor result = torch::empty(shape);
    constexpr std::int64_t fewest_rows = 48;
    at::parallel_for(0, row_starts.numel(), fewest_rows, [&](std::int64_t begin, std::int64_t end) {
        ThinProduct part = product;
        part.row_starts = std::span(row_starts.data_ptr<std::int64_t>() + begin, end - begin);
        part.result = result.data_ptr<float>() + begin * product.columns;
        multiply_thin(part);
    });
    return result.narrow(-1, 0, outputs);
}

} // namespace

Tensor thin_linear(const Tensor& input, const Tensor& weight, const Tensor& bias) {
    if (!suits_own_kernels(input) || torch::GradMode::is_enabled())
        return torch::linear(input, weight, bias);
    const Tensor left = input.contiguous();
    const std::int64_t depth = weight.size(1);
    return multiplied({.left = left.data_ptr<float>(),
                       .run_length = depth,
                       .least = -std::numeric_limits<float>::infinity()},
                      torch::arange(0, left.numel(), depth).view_as(left.select(-1, 0)), weight,
                      bias);
}

Tensor rectified_convolution(const Tensor& input, const torch::nn::Conv2dImpl& convolution,
                             torch::nn::BatchNorm2dImpl& norm) {
    const auto stride = *convolution.options.stride();
    if (!suits_own_kernels(input) || torch::GradMode::is_enabled() || norm.is_training())
        return norm
            .forward(torch::conv2d(input.permute({0, 3, 1, 2}), convolution.weight, {}, stride, 1))
            .relu_()
            .permute({0, 2, 3, 1});
    const Tensor padded = torch::constant_pad_nd(input, {0, 0, 1, 1, 1, 1}).contiguous();
    const auto starts_along = [&](std::int64_t axis, std::int64_t every) {
        return torch::arange(0, input.size(axis), every) * padded.stride(axis);
    };
    const Tensor gain = norm.weight * (norm.running_var + norm.options.eps()).rsqrt();
    return multiplied({.left = padded.data_ptr<float>(),
                       .runs = 3,
                       .run_length = 3 * input.size(3),
                       .run_stride = padded.stride(1)},
                      starts_along(0, 1).view({-1, 1, 1}) +
                          starts_along(1, stride[0]).view({-1, 1}) + starts_along(2, stride[1]),
                      convolution.weight.permute({0, 2, 3, 1}).flatten(1) * gain.unsqueeze(1),
                      norm.bias - norm.running_mean * gain);
}

} // namespace auscult

#include "core/neural/torch/kernels/thin_linear.h"

#include "core/neural/torch/kernels/thin_product.h"
#include "core/neural/torch/models/model.h"

#include <ATen/Parallel.h>

namespace auscult {

torch::Tensor thin_linear(const torch::Tensor& input, const torch::Tensor& weight,
                          const torch::Tensor& bias) {
    if (!suits_own_kernels(input) || torch::GradMode::is_enabled())
        return torch::linear(input, weight, bias);
    constexpr std::int64_t step = ThinProduct::column_step;
    const std::int64_t outputs = weight.size(0);
    const std::int64_t depth = weight.size(1);
    const std::int64_t columns = (outputs + step - 1) / step * step;
    const torch::Tensor left = input.contiguous();
    const torch::Tensor right =
        torch::constant_pad_nd(weight.t(), {0, columns - outputs}).contiguous();
    const torch::Tensor added = torch::constant_pad_nd(bias, {0, columns - outputs});
    std::vector<std::int64_t> shape = input.sizes().vec();
    shape.back() = columns;
    const torch::Tensor result = torch::empty(shape);
    constexpr std::int64_t fewest_rows = 48;
    at::parallel_for(
        0, left.numel() / depth, fewest_rows, [&](std::int64_t begin, std::int64_t end) {
            multiply_thin({left.data_ptr<float>() + begin * depth, right.data_ptr<float>(),
                           added.data_ptr<float>(), result.data_ptr<float>() + begin * columns,
                           end - begin, depth, columns});
        });
    return result.narrow(-1, 0, outputs);
}

} // namespace auscult

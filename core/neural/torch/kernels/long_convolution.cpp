#include "core/neural/torch/kernels/long_convolution.h"

#include "core/neural/torch/kernels/block_fft.h"
#include "core/neural/torch/kernels/spectral_convolution.h"
#include "core/neural/torch/kernels/thin_linear.h"

#include <torch/nn.h>

namespace auscult {
namespace {

using torch::Tensor;

constexpr std::int64_t long_taps = 31;
constexpr std::int64_t half_taps = long_taps / 2;

/// `kernels` is [out, in, taps], with odd taps, and the result is [batch, out, time]. With so few
/// outputs a convolution would waste most lanes of each vector. This weighs every step for every
/// tap instead, then sums along the diagonals.
Tensor convolve_to_few(const Tensor& input, const Tensor& kernels) {
    const std::int64_t batch = input.size(0);
    const std::int64_t taps = kernels.size(2);
    const Tensor rows = kernels.transpose(1, 2).flatten(0, 1).expand({batch, -1, -1});
    const Tensor shares = torch::constant_pad_nd(rows.bmm(input.mT()), {taps / 2, taps / 2});
    const std::int64_t width = shares.size(2);
    // Reading rows one longer than they were stored shifts each tap by its own index.
    return shares
        .as_strided({batch, kernels.size(0), taps, input.size(1)},
                    {shares.stride(0), taps * width, width + 1, 1})
        .sum(2);
}

} // namespace

LongConvolution::LongConvolution(std::int64_t in, std::int64_t out, std::int64_t stride)
    : stride_(stride),
      weight_(register_parameter(
          "weight", torch::nn::init::kaiming_normal_(torch::empty({out, in, long_taps})))),
      bias_(register_parameter("bias", torch::zeros({out}))) {}

Tensor LongConvolution::forward(const Tensor& input) const {
    if (runs_on_spectra()) {
        const Tensor kernel = frozen_kernel_.defined() ? frozen_kernel_ : folded_kernel();
        return convolve_by_spectra(
            input.reshape({input.size(0), -1, stride_ * input.size(2)}), kernel,
            frozen_kernel_.defined() ? frozen_spectrum_ : kernel_spectrum(kernel), bias_,
            half_taps / stride_);
    }
    if (suits_own_kernels(input) && weight_.size(1) == 1) {
        const Tensor padded = torch::constant_pad_nd(input.squeeze(2), {half_taps, half_taps});
        return thin_linear(padded.unfold(1, long_taps, stride_).contiguous(), weight_.squeeze(1),
                           bias_);
    }
    if (suits_own_kernels(input) && weight_.size(0) == 1 && stride_ == 1)
        return convolve_to_few(input, weight_).mT() + bias_;
    return torch::conv1d(input.mT(), weight_, bias_, stride_, half_taps).mT();
}

Tensor LongConvolution::forward_repeated(const Tensor& input) const {
    if (!suits_own_kernels(input))
        return forward(repeat_each_step(input));
    // Neighbouring taps meet the same step, so the even and the odd outputs each need about half.
    const auto paired = [&](std::int64_t before) {
        return torch::constant_pad_nd(weight_, {before, 3 - before})
            .view({1, weight_.size(1), -1, 2})
            .sum(3);
    };
    return convolve_to_few(input, torch::cat({paired(1), paired(2)}))
               .mT()
               .reshape({input.size(0), -1, 1}) +
           bias_;
}

void LongConvolution::train(bool on) {
    Module::train(on);
    const torch::NoGradGuard no_gradients;
    frozen_kernel_ = !on && runs_on_spectra() ? folded_kernel() : Tensor();
    frozen_spectrum_ = frozen_kernel_.defined() ? kernel_spectrum(frozen_kernel_) : Tensor();
}

void LongConvolution::scale_weights(double gain) {
    const torch::NoGradGuard no_gradients;
    weight_.mul_(gain);
}

bool LongConvolution::runs_on_spectra() const {
    return suits_own_kernels(weight_) && weight_.size(0) % block_channels == 0 &&
           stride_ * weight_.size(1) % block_channels == 0;
}

/// Folding `stride` steps into the channels turns a strided layer into a plain one.
Tensor LongConvolution::folded_kernel() const {
    const std::int64_t before = (stride_ - half_taps % stride_) % stride_;
    const std::int64_t after = stride_ - 1 - half_taps % stride_;
    return torch::constant_pad_nd(weight_.permute({2, 1, 0}), {0, 0, 0, 0, before, after})
        .reshape({-1, stride_ * weight_.size(1), weight_.size(0)})
        .flip(0);
}

Tensor repeat_each_step(const Tensor& input) {
    return torch::cat({input, input}, 2).reshape({input.size(0), -1, input.size(2)});
}

Tensor repeat_and_join(const Tensor& input, const Tensor& skipped) {
    const std::int64_t batch = input.size(0);
    const std::int64_t steps = input.size(1);
    const std::int64_t channels = input.size(2);
    if (!suits_own_kernels(input) || torch::GradMode::is_enabled())
        return torch::cat({repeat_each_step(input), skipped}, 2);
    const Tensor first = input.contiguous();
    const Tensor second = skipped.contiguous();
    const std::int64_t more = skipped.size(2);
    Tensor joined = torch::empty({batch, 2 * steps, channels + more});
    const float* const repeated = first.data_ptr<float>();
    const float* const added = second.data_ptr<float>();
    auto* out = joined.data_ptr<float>();
    for (std::int64_t step = 0; step < batch * 2 * steps; ++step) {
        out = std::copy_n(repeated + step / 2 * channels, channels, out);
        out = std::copy_n(added + step * more, more, out);
    }
    return joined;
}

} // namespace auscult

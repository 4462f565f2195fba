#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

/// A convolution of 31 taps with "same" padding, for [batch, time, channels] in and out. The
/// stride divides the time. Its weights are those of a Conv1d.
class LongConvolution : public torch::nn::Module {
public:
    LongConvolution(std::int64_t in, std::int64_t out, std::int64_t stride);

    [[nodiscard]] torch::Tensor forward(const torch::Tensor& input) const;

    /// forward(repeat_each_step(input)), for a layer of one output channel and stride 1.
    [[nodiscard]] torch::Tensor forward_repeated(const torch::Tensor& input) const;

    /// Leaving training freezes the weights, so that their spectrum is computed once.
    void train(bool on) override;

    void scale_weights(double gain);

private:
    [[nodiscard]] bool runs_on_spectra() const;
    [[nodiscard]] torch::Tensor folded_kernel() const;

    std::int64_t stride_;
    torch::Tensor weight_;
    torch::Tensor bias_;
    torch::Tensor frozen_kernel_;
    torch::Tensor frozen_spectrum_;
};

/// Upsamples [batch, time, channels] by 2.
[[nodiscard]] torch::Tensor repeat_each_step(const torch::Tensor& input);

/// repeat_each_step(), with the channels of `skipped` after its own.
[[nodiscard]] torch::Tensor repeat_and_join(const torch::Tensor& input,
                                            const torch::Tensor& skipped);

} // namespace auscult

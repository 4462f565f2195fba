#include "core/neural/torch/kernels/spectral_convolution.h"

#include "core/neural/torch/kernels/block_fft.h"
#include "core/neural/torch/kernels/complex_product.h"

#include <ATen/Parallel.h>
#include <torch/autograd.h>

namespace auscult {
namespace {

using torch::Tensor;
using torch::autograd::AutogradContext;
using torch::autograd::tensor_list;

/// How a sequence is cut into blocks.
struct Blocking {
    std::int64_t hop = block_steps;
    std::int64_t start = 0;   ///< The time of the first block's step 0.
    std::int64_t skipped = 0; ///< Steps at the front of each block that are left out.

    [[nodiscard]] std::int64_t count(std::int64_t length) const { return (length + hop - 1) / hop; }
};

Blocking input_blocking(std::int64_t taps, std::int64_t ahead) {
    return {block_steps - taps + 1, ahead - taps + 1, 0};
}

/// The first steps of each block have wrapped around.
Blocking output_blocking(std::int64_t taps) {
    return {block_steps - taps + 1, 1 - taps, taps - 1};
}

/// `sequences` is [batch, time, channels], and `spectra` is [bins, batch × blocks, channels].
void for_each_block(void (*work)(const Block&), const Tensor& sequences, const Tensor& spectra,
                    const Blocking& blocking) {
    const std::int64_t length = sequences.size(1);
    const std::int64_t channels = sequences.size(2);
    const std::int64_t count = blocking.count(length);
    auto* const samples = sequences.data_ptr<float>();
    auto* const bins = static_cast<float*>(spectra.data_ptr());
    const std::int64_t bin_stride = 2 * spectra.stride(0);
    // By example, because blocks that overlap add to the same samples.
    at::parallel_for(0, sequences.size(0), 1, [&](std::int64_t begin, std::int64_t end) {
        for (std::int64_t row = begin * count; row < end * count; ++row) {
            const std::int64_t time = blocking.start + row % count * blocking.hop;
            const std::int64_t first = std::max(blocking.skipped, -time);
            for (std::int64_t channel = 0; channel < channels; channel += block_channels)
                work({samples + (row / count * length + time + first) * channels + channel,
                      channels, first, std::min(block_steps, length - time),
                      bins + 2 * (row * channels + channel), bin_stride});
        }
    });
}

/// Each bin is padded by a cache line, or a block's bins would compete for one set of the cache.
Tensor empty_spectra(std::int64_t rows, std::int64_t channels) {
    return torch::empty_strided({block_bins, rows, channels}, {rows * channels + 8, channels, 1},
                                torch::kComplexFloat);
}

Tensor spectra_of(const Tensor& sequences, const Blocking& blocking) {
    Tensor spectra =
        empty_spectra(sequences.size(0) * blocking.count(sequences.size(1)), sequences.size(2));
    for_each_block(analyse_block, sequences.contiguous(), spectra, blocking);
    return spectra;
}

Tensor add_inverse(Tensor sequences, const Tensor& spectra, const Blocking& blocking) {
    for_each_block(synthesise_block, sequences, spectra, blocking);
    return sequences;
}

Tensor multiply_bins(const Tensor& left, const Tensor& right) {
    Tensor product = empty_spectra(left.size(1), right.size(2));
    at::parallel_for(0, block_bins, 1, [&](std::int64_t begin, std::int64_t end) {
        for (std::int64_t bin = begin; bin < end; ++bin) {
            Tensor part = product[bin];
            torch::mm_out(part, left[bin], right[bin]);
        }
    });
    return product;
}

/// As multiply_bins(), for two results of spectra_of().
Tensor filter_bins(const Tensor& spectra, const Tensor& kernel) {
    static_assert(block_channels % ComplexProduct::column_step == 0);
    Tensor product = empty_spectra(spectra.size(1), kernel.size(2));
    const auto at_bin = [](const Tensor& tensor, std::int64_t bin) {
        return static_cast<float*>(tensor.data_ptr()) + 2 * bin * tensor.stride(0);
    };
    at::parallel_for(0, block_bins, 1, [&](std::int64_t begin, std::int64_t end) {
        for (std::int64_t bin = begin; bin < end; ++bin)
            multiply_few_rows({at_bin(spectra, bin), at_bin(kernel, bin), at_bin(product, bin),
                               spectra.size(1), spectra.size(2), kernel.size(2),
                               at_bin(kernel, std::min(bin + 1, end - 1))});
    });
    return product;
}

class SpectralConvolution : public torch::autograd::Function<SpectralConvolution> {
public:
    static Tensor forward(AutogradContext* context, const Tensor& input, const Tensor& kernel,
                          const Tensor& spectrum, const Tensor& bias, std::int64_t ahead) {
        const std::int64_t taps = kernel.size(0);
        const Tensor spectra = spectra_of(input, input_blocking(taps, ahead));
        context->save_for_backward({spectra, spectrum});
        context->saved_data["taps"] = taps;
        context->saved_data["ahead"] = ahead;
        return add_inverse(bias.detach().repeat({input.size(0), input.size(1), 1}),
                           filter_bins(spectra, spectrum), output_blocking(taps));
    }

    static tensor_list backward(AutogradContext* context, const tensor_list& gradients) {
        const tensor_list saved = context->get_saved_variables();
        const std::int64_t taps = context->saved_data["taps"].toInt();
        const std::int64_t ahead = context->saved_data["ahead"].toInt();
        const Tensor& d_output = gradients[0];
        const std::int64_t in = saved[1].size(1);
        const Tensor d_spectra = spectra_of(d_output, output_blocking(taps));
        const Tensor d_input =
            add_inverse(torch::zeros({d_output.size(0), d_output.size(1), in}),
                        multiply_bins(d_spectra, saved[1].mH()), input_blocking(taps, ahead));
        const Tensor d_kernel = add_inverse(torch::zeros({1, taps, in * d_output.size(2)}),
                                            multiply_bins(saved[0].mH(), d_spectra), {});
        return {d_input, d_kernel.view({taps, in, -1}), Tensor(), d_output.flatten(0, 1).sum(0),
                Tensor()};
    }
};

} // namespace

Tensor kernel_spectrum(const Tensor& kernel) {
    return spectra_of(kernel.detach().reshape({1, kernel.size(0), -1}), {})
        .view({block_bins, kernel.size(1), kernel.size(2)});
}

Tensor convolve_by_spectra(const Tensor& input, const Tensor& kernel, const Tensor& spectrum,
                           const Tensor& bias, std::int64_t ahead) {
    return SpectralConvolution::apply(input, kernel, spectrum, bias, ahead);
}

} // namespace auscult

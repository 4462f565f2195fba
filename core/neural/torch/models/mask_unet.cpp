#include "core/neural/torch/models/mask_unet.h"

#include "core/neural/torch/kernels/frozen_unet_layer.h"

#include <torch/nn.h>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

// To learn on the CPU, each layer is rewritten as a plain convolution over cells of pixels, whose
// pixels count as channels. That fills the vectors, which layers this thin would leave mostly
// empty. Tensors of images are [batch, rows, columns, channels] throughout.

Tensor convolve_image(const Tensor& image, const Tensor& kernel, const Tensor& bias) {
    return torch::conv2d(image.permute({0, 3, 1, 2}), kernel, bias, 1, kernel.size(2) / 2)
        .permute({0, 2, 3, 1});
}

Tensor pixels_to_cells(const Tensor& image, std::int64_t side) {
    return image.reshape({image.size(0), image.size(1) / side, side, -1, side * image.size(3)})
        .transpose(2, 3)
        .flatten(3);
}

Tensor cells_to_pixels(const Tensor& cells, std::int64_t side) {
    return cells.reshape({cells.size(0), cells.size(1), cells.size(2), side, -1})
        .transpose(2, 3)
        .reshape({cells.size(0), side * cells.size(1), side * cells.size(2), -1});
}

std::span<float> values_of(const Tensor& contiguous) {
    return {contiguous.data_ptr<float>(), static_cast<std::size_t>(contiguous.numel())};
}

/// A layer of the U-Net, with the weights of LibTorch's Conv2d or ConvTranspose2d.
class UNetLayer : public nn::Module {
public:
    UNetLayer(UNetStep step, std::int64_t in, std::int64_t out) : step_(step) {
        const std::int64_t side = step == UNetStep::output ? 4 : 5;
        const auto taps = static_cast<double>(in * side * side) / (step == UNetStep::up ? 4 : 1);
        const Tensor weight = step == UNetStep::up ? torch::randn({in, out, side, side})
                                                   : torch::randn({out, in, side, side});
        weight_ = register_parameter("weight", weight / std::sqrt(taps));
        bias_ = register_parameter("bias", torch::zeros({out}));
    }

    [[nodiscard]] Tensor forward(const Tensor& image) const {
        if (!suits_own_kernels(image))
            return as_published(image.permute({0, 3, 1, 2})).permute({0, 2, 3, 1});
        const Tensor kernel = cell_kernel();
        if (step_ == UNetStep::down)
            return convolve_image(pixels_to_cells(image, 2), kernel, bias_);
        if (step_ == UNetStep::up)
            return cells_to_pixels(convolve_image(image, kernel, bias_.repeat(4)), 2);
        return cells_to_pixels(convolve_image(pixels_to_cells(image, 4), kernel, bias_.repeat(16)),
                               4);
    }

    [[nodiscard]] FrozenUNetLayer frozen(std::int64_t source_count) const {
        return {step_, values_of(weight_), values_of(bias_), source_count};
    }

private:
    [[nodiscard]] Tensor as_published(const Tensor& planes) const {
        if (step_ == UNetStep::down)
            return torch::conv2d(planes, weight_, bias_, 2, 2);
        if (step_ == UNetStep::up)
            return torch::conv_transpose2d(planes, weight_, bias_, 2, 2, 1);
        return torch::conv2d(planes, weight_, bias_, 1, 3, 2);
    }

    /// The kernel over 3 × 3 cells.
    [[nodiscard]] Tensor cell_kernel() const {
        Tensor kernel;
        if (step_ == UNetStep::output) {
            // Whether tap k leads from pixel `from` of the three cells to pixel `to` of the middle.
            const Tensor from = torch::arange(12).view({1, 3, 4, 1});
            const Tensor to = torch::arange(4).view({4, 1, 1, 1});
            const Tensor leads = (from == to + 1 + 2 * torch::arange(4)).to(torch::kFloat);
            kernel = torch::einsum("aick,bjdl,kl->abijcd", {leads, leads, weight_[0][0]})
                         .reshape({16, 3, 3, 16});
        } else {
            const Tensor split = torch::constant_pad_nd(weight_, {0, 1, 0, 1})
                                     .view({weight_.size(0), weight_.size(1), 3, 2, 3, 2});
            kernel = step_ == UNetStep::down
                         ? split.permute({0, 2, 4, 3, 5, 1}).flatten(3)
                         : split.flip({2, 4}).permute({3, 5, 1, 2, 4, 0}).flatten(0, 2);
        }
        return kernel.contiguous().permute({0, 3, 1, 2});
    }

    UNetStep step_;
    Tensor weight_;
    Tensor bias_;
};

class MaskUNet : public Model {
public:
    explicit MaskUNet(std::int64_t width) {
        const auto channels_at = [&](int level) { return level == 0 ? 1 : width << (level - 1); };
        for (int level = 0; level < depth; ++level)
            downs_.push_back(add_layer("down" + std::to_string(level), UNetStep::down,
                                       channels_at(level), channels_at(level + 1)));
        for (int level = depth; level > 0; --level)
            ups_.push_back(add_layer("up" + std::to_string(depth - level), UNetStep::up,
                                     (level == depth ? 1 : 2) * channels_at(level),
                                     channels_at(level - 1)));
        output_ = add_layer("output", UNetStep::output, 1, 1);
    }

    void train(bool on) override {
        Module::train(on);
        frozen_.clear();
        if (on || !suits_own_kernels(parameters().front()))
            return;
        for (const auto& down : downs_)
            frozen_.push_back(down->frozen(1));
        for (const auto& up : ups_)
            frozen_.push_back(up->frozen(up == ups_.front() ? 1 : 2));
        frozen_.push_back(output_->frozen(1));
    }

    [[nodiscard]] std::int64_t examples_per_run() const override { return ImageStack::image_count; }

    Tensor forward(const Tensor& input) override {
        if (!frozen_.empty() && !torch::GradMode::is_enabled()) {
            Tensor logits = torch::empty(input.sizes());
            for (std::int64_t i = 0; i < input.size(0); i += ImageStack::image_count)
                write_logits(input.slice(0, i, i + ImageStack::image_count).contiguous(),
                             logits.slice(0, i, i + ImageStack::image_count));
            return logits.sigmoid_();
        }
        std::vector<Tensor> skipped{input.unsqueeze(3)};
        for (const auto& down : downs_)
            skipped.push_back(torch::leaky_relu(down->forward(skipped.back()), leak));
        Tensor x = skipped.back();
        for (int step = 0; step < depth; ++step) {
            skipped.pop_back();
            x = torch::leaky_relu(ups_[step]->forward(x), leak);
            if (step < 3)
                x = torch::dropout(x, 0.5, is_training());
            if (step + 1 < depth)
                x = torch::cat({x, skipped.back()}, 3);
        }
        return output_->forward(x).squeeze(3).sigmoid();
    }

    Tensor loss(const NamedTensors& batch) override {
        const Tensor mask = forward(batch.at("input"));
        const Tensor change = mask * (mask * batch.at("energy") - 2 * batch.at("agreement"));
        const Tensor error = (1 + change.flatten(1).sum(1)).clamp_min(0);
        return snr_loss(error, torch::ones_like(error));
    }

private:
    static constexpr int depth = 6;
    static constexpr float leak = 0.2F;

    void write_logits(const Tensor& input, const Tensor& logits) const {
        std::vector<ImageStack> images;
        images.push_back(stacked(values_of(input), input.size(1), input.size(2)));
        for (int layer = 0; layer <= 2 * depth; ++layer) {
            std::vector<const ImageStack*> sources{&images.back()};
            if (layer > depth && layer < 2 * depth)
                sources.push_back(&images[2 * depth - layer]);
            images.push_back(frozen_[layer].apply(sources, layer < 2 * depth ? leak : 1));
        }
        unstack(images.back(), values_of(logits));
    }

    std::shared_ptr<UNetLayer> add_layer(const std::string& name, UNetStep step, std::int64_t in,
                                         std::int64_t out) {
        return register_module(name, std::make_shared<UNetLayer>(step, in, out));
    }

    std::vector<std::shared_ptr<UNetLayer>> downs_;
    std::vector<std::shared_ptr<UNetLayer>> ups_;
    std::shared_ptr<UNetLayer> output_;
    std::vector<FrozenUNetLayer> frozen_; ///< All the layers, once trained and on the CPU.
};

} // namespace

std::shared_ptr<Model> make_mask_unet(std::int64_t width) {
    return std::make_shared<MaskUNet>(width);
}

} // namespace auscult

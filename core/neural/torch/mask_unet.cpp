#include "core/neural/torch/mask_unet.h"

#include <torch/nn.h>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

// On the CPU, each layer is rewritten as a plain convolution over cells of pixels, whose pixels
// count as channels. That fills the vectors, which layers this thin would leave mostly empty.
// Images are [batch, rows, columns, channels] throughout.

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

/// A layer of the U-Net, with the weights of LibTorch's Conv2d or ConvTranspose2d.
class UNetLayer : public nn::Module {
public:
    enum class Kind { down, up, output };

    UNetLayer(Kind kind, std::int64_t in, std::int64_t out) : kind_(kind) {
        const std::int64_t side = kind == Kind::output ? 4 : 5;
        const auto taps = static_cast<double>(in * side * side) / (kind == Kind::up ? 4 : 1);
        const Tensor weight = kind == Kind::up ? torch::randn({in, out, side, side})
                                               : torch::randn({out, in, side, side});
        weight_ = register_parameter("weight", weight / std::sqrt(taps));
        bias_ = register_parameter("bias", torch::zeros({out}));
    }

    [[nodiscard]] Tensor forward(const Tensor& image) const {
        if (!suits_own_kernels(image))
            return as_published(image.permute({0, 3, 1, 2})).permute({0, 2, 3, 1});
        const Tensor kernel = frozen_kernel_.defined() ? frozen_kernel_ : cell_kernel();
        if (kind_ == Kind::down)
            return convolve_image(pixels_to_cells(image, 2), kernel, bias_);
        if (kind_ == Kind::up)
            return cells_to_pixels(convolve_image(image, kernel, bias_.repeat(4)), 2);
        return cells_to_pixels(convolve_image(pixels_to_cells(image, 4), kernel, bias_.repeat(16)),
                               4);
    }

    void train(bool on) override {
        Module::train(on);
        const torch::NoGradGuard no_gradients;
        frozen_kernel_ = !on && suits_own_kernels(weight_) ? cell_kernel() : Tensor();
    }

private:
    [[nodiscard]] Tensor as_published(const Tensor& planes) const {
        if (kind_ == Kind::down)
            return torch::conv2d(planes, weight_, bias_, 2, 2);
        if (kind_ == Kind::up)
            return torch::conv_transpose2d(planes, weight_, bias_, 2, 2, 1);
        return torch::conv2d(planes, weight_, bias_, 1, 3, 2);
    }

    /// The kernel over 3 × 3 cells.
    [[nodiscard]] Tensor cell_kernel() const {
        Tensor kernel;
        if (kind_ == Kind::output) {
            // Whether tap k leads from pixel `from` of the three cells to pixel `to` of the middle.
            const Tensor from = torch::arange(12).view({1, 3, 4, 1});
            const Tensor to = torch::arange(4).view({4, 1, 1, 1});
            const Tensor leads = (from == to + 1 + 2 * torch::arange(4)).to(torch::kFloat);
            kernel = torch::einsum("aick,bjdl,kl->abijcd", {leads, leads, weight_[0][0]})
                         .reshape({16, 3, 3, 16});
        } else {
            const Tensor split = torch::constant_pad_nd(weight_, {0, 1, 0, 1})
                                     .view({weight_.size(0), weight_.size(1), 3, 2, 3, 2});
            kernel = kind_ == Kind::down
                         ? split.permute({0, 2, 4, 3, 5, 1}).flatten(3)
                         : split.flip({2, 4}).permute({3, 5, 1, 2, 4, 0}).flatten(0, 2);
        }
        return kernel.contiguous().permute({0, 3, 1, 2});
    }

    Kind kind_;
    Tensor weight_;
    Tensor bias_;
    Tensor frozen_kernel_;
};

class MaskUNet : public Model {
public:
    explicit MaskUNet(std::int64_t width) {
        const auto channels_at = [&](int level) { return level == 0 ? 1 : width << (level - 1); };
        for (int level = 0; level < depth; ++level)
            downs_.push_back(add_layer("down" + std::to_string(level), UNetLayer::Kind::down,
                                       channels_at(level), channels_at(level + 1)));
        for (int level = depth; level > 0; --level)
            ups_.push_back(add_layer("up" + std::to_string(depth - level), UNetLayer::Kind::up,
                                     (level == depth ? 1 : 2) * channels_at(level),
                                     channels_at(level - 1)));
        output_ = add_layer("output", UNetLayer::Kind::output, 1, 1);
    }

    Tensor forward(const Tensor& input) override {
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
    static constexpr double leak = 0.2;

    std::shared_ptr<UNetLayer> add_layer(const std::string& name, UNetLayer::Kind kind,
                                         std::int64_t in, std::int64_t out) {
        return register_module(name, std::make_shared<UNetLayer>(kind, in, out));
    }

    std::vector<std::shared_ptr<UNetLayer>> downs_;
    std::vector<std::shared_ptr<UNetLayer>> ups_;
    std::shared_ptr<UNetLayer> output_;
};

} // namespace

std::shared_ptr<Model> make_mask_unet(std::int64_t width) {
    return std::make_shared<MaskUNet>(width);
}

} // namespace auscult

#include "core/neural/torch/models/resnet.h"

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

nn::Conv2d plain_convolution(std::int64_t in, std::int64_t out, std::int64_t kernel,
                             std::int64_t stride) {
    nn::Conv2d layer(
        nn::Conv2dOptions(in, out, kernel).stride(stride).padding(kernel / 2).bias(false));
    return layer;
}

class ResidualBlock : public nn::Module {
public:
    ResidualBlock(std::int64_t in, std::int64_t out, std::int64_t stride, bool is_bottleneck) {
        if (is_bottleneck) {
            add_layer(in, out / 4, 1, 1);
            add_layer(out / 4, out / 4, 3, stride);
            add_layer(out / 4, out, 1, 1);
        } else {
            add_layer(in, out, 3, stride);
            add_layer(out, out, 3, 1);
        }
        if (in != out)
            shortcut_ =
                register_module("downsample", nn::Sequential(plain_convolution(in, out, 1, stride),
                                                             nn::BatchNorm2d(out)));
    }

    Tensor forward(const Tensor& input) {
        Tensor x = input;
        for (std::size_t i = 0; i < norms_.size(); ++i)
            x = norms_[i](convolutions_[i](i == 0 ? x : x.relu_()));
        return x.add_(shortcut_.is_empty() ? input : shortcut_->forward(input)).relu_();
    }

private:
    void add_layer(std::int64_t in, std::int64_t out, std::int64_t kernel, std::int64_t stride) {
        const std::string number = std::to_string(norms_.size() + 1);
        convolutions_.emplace_back(
            register_module("conv" + number, plain_convolution(in, out, kernel, stride)));
        norms_.emplace_back(register_module("bn" + number, nn::BatchNorm2d(out)));
    }

    std::vector<nn::Conv2d> convolutions_;
    std::vector<nn::BatchNorm2d> norms_;
    nn::Sequential shortcut_{nullptr};
};

} // namespace

ResNetTrunk::ResNetTrunk(int depth)
    : stem_(register_module("conv1", plain_convolution(3, 64, 7, 2))),
      stem_norm_(register_module("bn1", nn::BatchNorm2d(64))) {
    const bool is_bottleneck = depth == 50;
    std::int64_t in = 64;
    std::int64_t out = is_bottleneck ? 256 : 64;
    for (const int blocks : is_bottleneck ? std::array{3, 4, 6, 3} : std::array{2, 2, 2, 2}) {
        nn::Sequential stage;
        for (int block = 0; block < blocks; ++block) {
            const std::int64_t stride = block == 0 && !stages_.empty() ? 2 : 1;
            stage->push_back(std::make_shared<ResidualBlock>(in, out, stride, is_bottleneck));
            in = out;
        }
        stages_.emplace_back(register_module("layer" + std::to_string(stages_.size() + 1), stage));
        channels_.push_back(out);
        out *= 2;
    }
}

std::vector<Tensor> ResNetTrunk::forward(const Tensor& image) {
    Tensor x = stem_norm_(stem_(image.contiguous(at::MemoryFormat::ChannelsLast))).relu_();
    x = torch::max_pool2d(x, 3, 2, 1);
    std::vector<Tensor> maps;
    for (nn::Sequential& stage : stages_) {
        x = stage->forward(x);
        maps.push_back(x);
    }
    return maps;
}

} // namespace auscult

#include "core/neural/torch/models/ast.h"

#include <sstream>

namespace auscult {
namespace {

namespace nn = torch::nn;
using torch::Tensor;

constexpr std::int64_t class_tokens = 2;

nn::LayerNorm make_ast_norm(std::int64_t width) {
    nn::LayerNorm norm(nn::LayerNormOptions({width}).eps(1e-12));
    return norm;
}

/// The empty module at a dotted path, made if need be. The published names nest deeply.
nn::Module& module_at(nn::Module& root, const std::string& path) {
    nn::Module* place = &root;
    std::istringstream names(path);
    for (std::string name; std::getline(names, name, '.');) {
        if (!place->named_children().contains(name))
            place->register_module(name, std::make_shared<nn::Module>());
        place = place->named_children()[name].get();
    }
    return *place;
}

} // namespace

class AstTrunk::Embeddings : public nn::Module {
public:
    explicit Embeddings(const AstDesign& design)
        : band_patches_(AstDesign::patches_in(design.bands)),
          class_token_(register_parameter("cls_token", torch::zeros({1, 1, design.width}))),
          distillation_token_(
              register_parameter("distillation_token", torch::zeros({1, 1, design.width}))),
          positions_(register_parameter(
              "position_embeddings",
              0.02 * torch::randn(
                         {1, class_tokens + band_patches_ * AstDesign::patches_in(design.frames),
                          design.width}))),
          projection_(
              module_at(*this, "patch_embeddings")
                  .register_module("projection",
                                   nn::Conv2d(nn::Conv2dOptions(1, design.width, AstDesign::patch)
                                                  .stride(AstDesign::stride)))) {}

    Tensor forward(const Tensor& spectrogram) {
        const Tensor patches =
            projection_(spectrogram.transpose(1, 2).unsqueeze(1)).permute({0, 2, 3, 1});
        const Tensor places = positions_.slice(1, class_tokens)
                                  .unflatten(1, {band_patches_, -1})
                                  .slice(2, 0, patches.size(2));
        const Tensor tokens = torch::cat({class_token_, distillation_token_}, 1) +
                              positions_.slice(1, 0, class_tokens);
        return torch::cat(
            {tokens.expand({patches.size(0), -1, -1}), (patches + places).flatten(1, 2)}, 1);
    }

private:
    std::int64_t band_patches_;
    Tensor class_token_;
    Tensor distillation_token_;
    Tensor positions_;
    nn::Conv2d projection_;
};

class AstTrunk::Layer : public nn::Module {
public:
    explicit Layer(const AstDesign& design) : design_(design) {}

    Tensor forward(const Tensor& tokens) {
        const Tensor normed = before_(tokens);
        const auto by_head = [&](nn::Linear& part) {
            return part(normed).unflatten(2, {design_.heads, -1}).transpose(1, 2);
        };
        const Tensor queries = by_head(query_);
        const Tensor map =
            (queries.matmul(by_head(key_).transpose(2, 3)) / std::sqrt(queries.size(3))).softmax(3);
        const Tensor attended =
            tokens + merge_(map.matmul(by_head(value_)).transpose(1, 2).flatten(2));
        return attended + down_(torch::gelu(up_(after_(attended))));
    }

private:
    nn::Linear linear(const std::string& path, const std::string& name, std::int64_t in,
                      std::int64_t out) {
        return module_at(*this, path).register_module(name, nn::Linear(in, out));
    }

    AstDesign design_;
    nn::Linear query_ = linear("attention.attention", "query", design_.width, design_.width);
    nn::Linear key_ = linear("attention.attention", "key", design_.width, design_.width);
    nn::Linear value_ = linear("attention.attention", "value", design_.width, design_.width);
    nn::Linear merge_ = linear("attention.output", "dense", design_.width, design_.width);
    nn::Linear up_ = linear("intermediate", "dense", design_.width, design_.hidden_width);
    nn::Linear down_ = linear("output", "dense", design_.hidden_width, design_.width);
    nn::LayerNorm before_ = register_module("layernorm_before", make_ast_norm(design_.width));
    nn::LayerNorm after_ = register_module("layernorm_after", make_ast_norm(design_.width));
};

AstTrunk::AstTrunk(const AstDesign& design)
    : embeddings_(register_module("embeddings", std::make_shared<Embeddings>(design))),
      norm_(register_module("layernorm", make_ast_norm(design.width))) {
    for (std::int64_t i = 0; i < design.layers; ++i)
        layers_.push_back(module_at(*this, "encoder.layer")
                              .register_module(std::to_string(i), std::make_shared<Layer>(design)));
}

Tensor AstTrunk::forward(const Tensor& spectrogram) {
    Tensor tokens = embeddings_->forward(spectrogram);
    for (const auto& layer : layers_)
        tokens = layer->forward(tokens);
    return norm_(tokens);
}

namespace {

class AstBackbone : public Backbone {
public:
    AstBackbone(const AstDesign& design, std::int64_t outputs)
        : band_patches_(AstDesign::patches_in(design.bands)),
          trunk_(register_module("trunk", std::make_shared<AstTrunk>(design))),
          head_(register_module("head", nn::Conv1d(2 * design.width, outputs, 1))) {}

    Tensor forward(const Tensor& image) override {
        // The two window lengths make the 128 bands, at the spread that AudioSet's inputs have.
        const Tensor spectrogram = 0.5 * image.flatten(1, 2).transpose(1, 2);
        const Tensor tokens = trunk_->forward(spectrogram);
        const Tensor patches =
            tokens.slice(1, class_tokens).unflatten(1, {band_patches_, -1}).mean(1);
        const Tensor whole = tokens.slice(1, 0, class_tokens).mean(1, true).expand_as(patches);
        const Tensor logits = head_(torch::cat({patches, whole}, 2).transpose(1, 2));
        return torch::upsample_linear1d(logits, {image.size(3) / 4}, false);
    }

private:
    std::int64_t band_patches_;
    std::shared_ptr<AstTrunk> trunk_;
    nn::Conv1d head_;
};

} // namespace

std::shared_ptr<Backbone> make_ast_backbone(const AstDesign& design, std::int64_t outputs) {
    return std::make_shared<AstBackbone>(design, outputs);
}

} // namespace auscult

#pragma once

#include "core/neural/torch/models/backbones.h"

namespace auscult {

/// The sizes of an Audio Spectrogram Transformer (Gong et al. 2021). The defaults are those of
/// MIT/ast-finetuned-audioset-10-10-0.4593.
struct AstDesign {
    std::int64_t width = 768;
    std::int64_t layers = 12;
    std::int64_t heads = 12;
    std::int64_t hidden_width = 3072;
    std::int64_t bands = 128;
    std::int64_t frames = 1024; ///< The most that it has positions for.

    static constexpr std::int64_t patch = 16;
    static constexpr std::int64_t stride = 10;

    /// The same layers at a size that trains in seconds, for trying the commands.
    [[nodiscard]] static AstDesign tiny() { return {32, 2, 4, 64}; }

    [[nodiscard]] static constexpr std::int64_t patches_in(std::int64_t length) {
        return (length - patch) / stride + 1;
    }
};

/// Hugging Face's ASTModel, with its names for the weights.
class AstTrunk : public torch::nn::Module {
public:
    explicit AstTrunk(const AstDesign& design);

    /// From [batch, frames, bands] to the last hidden state, [batch, tokens, width]: the class and
    /// distillation tokens, then the patches band by band. Fewer frames take the first positions.
    torch::Tensor forward(const torch::Tensor& spectrogram);

private:
    class Embeddings;
    class Layer;

    std::shared_ptr<Embeddings> embeddings_;
    std::vector<std::shared_ptr<Layer>> layers_;
    torch::nn::LayerNorm norm_;
};

/// An AstTrunk, as "trunk". A step's answer comes from its patches and from the class tokens.
[[nodiscard]] std::shared_ptr<Backbone> make_ast_backbone(const AstDesign& design,
                                                          std::int64_t outputs);

} // namespace auscult

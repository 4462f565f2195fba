#include "core/neural/torch/models/deep_filter_network.h"

#include "core/neural/deep_filter_layout.h"
#include "core/neural/torch/kernels/gated_scan.h"
#include "core/neural/torch/kernels/thin_linear.h"
#include "core/neural/torch/models/spectrum_losses.h"

#include <torch/nn.h>

namespace auscult {
namespace {

namespace nn = torch::nn;
namespace layout = deep_filter_layout;
using torch::Tensor;

/// Its parameters would only repeat those of the layer that follows.
Tensor standardised(const Tensor& x) {
    return torch::layer_norm(x, {x.size(-1)});
}

/// `layer` on the last axis. A stream brings one frame at a time, and a matrix product would
/// spend most of its time on repacking the weights for it.
Tensor dense(const nn::Linear& layer, const Tensor& x) {
    if (x.numel() != x.size(-1))
        return thin_linear(layer, x);
    return torch::addmv(layer->bias, layer->weight, x.flatten()).view({1, 1, -1});
}

/// Lets a frame consult those like it: a heart repeats, and noise does not.
class FrameAttention : public nn::Module {
public:
    explicit FrameAttention(std::int64_t width)
        : project_(register_module("project", nn::Linear(width, 3 * heads * head_width))),
          merge_(register_module("merge", nn::Linear(heads * head_width, width))) {
        nn::init::zeros_(merge_->weight);
    }

    /// [time, batch, width] in and out.
    Tensor forward(const Tensor& x) {
        const auto parts = thin_linear(project_, standardised(x))
                               .unflatten(2, {3, heads, head_width})
                               .permute({2, 1, 3, 0, 4})
                               .contiguous()
                               .unbind(0);
        const Tensor likeness =
            (parts[0] / std::sqrt(head_width)).matmul(parts[1].transpose(2, 3)).softmax(3);
        return x + thin_linear(merge_, likeness.matmul(parts[2]).permute({2, 0, 1, 3}).flatten(2));
    }

private:
    static constexpr std::int64_t heads = 2;
    static constexpr std::int64_t head_width = 32;
    nn::Linear project_;
    nn::Linear merge_;
};

class ScanBlock : public nn::Module {
public:
    ScanBlock(std::int64_t width, bool is_causal)
        : directions_(is_causal ? 1 : 2),
          gates_(register_module("gates", nn::Linear(width, width))),
          values_(register_module("values", nn::Linear(width, width))),
          mix_(register_module("mix", nn::Linear(2 * width, 2 * width))),
          merge_(register_module("merge", nn::Linear(2 * width, width))) {
        // From a memory of a second down to one of a frame.
        nn::init::uniform_(gates_->bias, -4, 2);
    }

    /// [time, batch, width] in and out. `state` is [batch, width], before and after.
    Tensor forward(const Tensor& x, Tensor& state) {
        const Tensor now = standardised(x);
        const auto gates = dense(gates_, now).sigmoid().chunk(directions_, 2);
        const auto values = dense(values_, now).chunk(directions_, 2);
        const auto starts = state.chunk(directions_, 1);
        std::vector<Tensor> parts;
        for (std::int64_t way = 0; way < directions_; ++way)
            parts.push_back(gated_scan(gates[way], values[way], starts[way], way == 1));
        if (directions_ == 1)
            state = parts.front().select(0, -1);
        parts.push_back(now);
        return x + dense(merge_, dense(mix_, torch::cat(parts, 2)).relu());
    }

private:
    std::int64_t directions_;
    nn::Linear gates_;
    nn::Linear values_;
    nn::Linear mix_;
    nn::Linear merge_;
};

/// `layer` on the channels of [batch, channels, cells], added to `sum`.
Tensor add_per_cell(const Tensor& sum, const nn::Linear& layer, const Tensor& cells) {
    return torch::baddbmm(sum, layer->weight.expand({cells.size(0), -1, -1}), cells);
}

void accumulate_per_cell(Tensor& sum, const nn::Linear& layer, const Tensor& cells) {
    sum.baddbmm_(layer->weight.expand({cells.size(0), -1, -1}), cells);
}

/// It starts at zero, so that training can go on from weights that lack it.
nn::Linear idle_layer(std::int64_t inputs, std::int64_t outputs) {
    nn::Linear layer(nn::LinearOptions(inputs, outputs).bias(false));
    nn::init::zeros_(layer->weight);
    return layer;
}

class DeepFilterNetwork : public Model {
public:
    explicit DeepFilterNetwork(const DeepFilterDesign& design)
        : width_(design.width), embed_(register_module("embed", nn::Linear(seen_cues, width_))),
          organ_gain_(register_parameter("organ_gain", torch::zeros({width_}))),
          verdict_(register_module("verdict", nn::Linear(width_, verdict_size * layout::bins))) {
        for (std::int64_t i = 0; i < design.blocks; ++i) {
            const std::string number = std::to_string(i);
            blocks_.push_back(register_module(
                "block" + number, std::make_shared<ScanBlock>(width_, design.is_causal)));
            attentions_.push_back(design.is_causal || i % 2 == 0
                                      ? nullptr
                                      : register_module("attention" + number,
                                                        std::make_shared<FrameAttention>(width_)));
        }
        if (design.reads_context) {
            embed_context_ = register_module("embed_context", idle_layer(seen_context, width_));
            from_context_ =
                register_module("from_context", idle_layer(layout::context_count, cell_width));
        }
        nn::init::zeros_(weigh_->weight);
        nn::init::zeros_(weigh_->bias);
    }

    Tensor forward(const Tensor& input) override {
        Tensor memory;
        return resume(input, memory);
    }

    Tensor resume(const Tensor& input, Tensor& memory) override {
        const Tensor cues = input.slice(1, 0, layout::cue_count);
        const Tensor context = input.slice(1, layout::first_context);
        const Tensor verdicts = follow(cues, context, memory);
        const Tensor cells = input.flatten(2);
        // A CPU is faster on as many cells at a time as stay in its cache.
        constexpr std::int64_t cached = 1 << 14;
        const std::int64_t together =
            input.is_cpu() && !is_training() ? cached / input.size(0) + 1 : cells.size(2);
        std::vector<Tensor> parts;
        for (std::int64_t first = 0; first < cells.size(2); first += together)
            parts.push_back(answer(cells.slice(2, first, first + together),
                                   verdicts.slice(2, first, first + together)));
        return torch::cat(parts, 2).unflatten(2, {-1, layout::bins});
    }

    Tensor loss(const NamedTensors& batch) override {
        const Tensor output = forward(batch.at("input"));
        return batch.contains("regions") ? bedside_loss(output, batch)
                                         : spectrum_snr_loss(output, batch);
    }

private:
    /// [batch, verdict_size, frames × bins].
    Tensor follow(const Tensor& cues, const Tensor& context, Tensor& memory) {
        const auto by_frame = [](const Tensor& part) {
            return part.permute({2, 0, 1, 3}).flatten(2);
        };
        const Tensor low = cues.slice(1, layout::frequency_cos, layout::bin_below);
        Tensor x = dense(embed_, torch::cat({by_frame(cues.slice(1, 0, layout::frequency_cos)),
                                             by_frame(low.slice(3, 0, layout::low_bins))},
                                            2));
        if (embed_context_) {
            const Tensor per_bin = context.slice(1, 0, layout::repeat_likeness);
            const Tensor per_frame = context.slice(1, layout::repeat_likeness).slice(3, 0, 1);
            x = x + torch::linear(torch::cat({by_frame(per_bin), by_frame(per_frame)}, 2),
                                  embed_context_->weight);
        }
        if (!memory.defined())
            memory = torch::zeros({std::ssize(blocks_), cues.size(0), width_}, cues.options());
        std::vector<Tensor> states = memory.unbind(0);
        for (std::size_t i = 0; i < blocks_.size(); ++i) {
            x = blocks_[i]->forward(x, states[i]);
            if (attentions_[i])
                x = attentions_[i]->forward(x);
        }
        memory = torch::stack(states).detach();
        // What one organ keeps, the other removes.
        const Tensor organ = cues.select(1, layout::is_lung).select(1, 0).slice(1, 0, 1);
        return dense(verdict_, standardised(x) * (1 + organ * organ_gain_))
            .unflatten(2, {verdict_size, layout::bins})
            .permute({1, 2, 0, 3})
            .flatten(2);
    }

    /// From [batch, channels, cells] and the cells' verdicts to [batch, 2, cells].
    Tensor answer(const Tensor& cells, const Tensor& verdicts) const {
        Tensor hidden = add_per_cell(from_cues_->bias.unsqueeze(1), from_cues_,
                                     cells.slice(1, 0, layout::cue_count));
        accumulate_per_cell(hidden, from_verdict_, verdicts);
        if (from_context_)
            accumulate_per_cell(hidden, from_context_, cells.slice(1, layout::first_context));
        return filtered(cells.slice(1, layout::cue_count, layout::first_context),
                        add_per_cell(weigh_->bias.unsqueeze(1), weigh_, hidden.relu_()));
    }

    /// The neighbours count only while the gain is in doubt, so that a saturated gain leaves a
    /// clean bin exactly as it was.
    static Tensor filtered(const Tensor& taps, const Tensor& weights) {
        const auto parts = weights.split_with_sizes({1, 1, 2 * mixed_taps}, 1);
        const Tensor gain = (2 * parts[0]).sigmoid();
        const Tensor hum_share = (2 * parts[1] - 2).sigmoid();
        const Tensor pairs = taps.unflatten(1, {2, layout::tap_count});
        const Tensor real = pairs.select(1, 0).slice(1, 0, mixed_taps);
        const Tensor imaginary = pairs.select(1, 1).slice(1, 0, mixed_taps);
        const Tensor mixed = torch::stack({(parts[2] * torch::cat({real, -imaginary}, 1)).sum(1),
                                           (parts[2] * torch::cat({imaginary, real}, 1)).sum(1)},
                                          1);
        return gain * (pairs.select(2, layout::own) - hum_share * pairs.select(2, layout::hum) +
                       (4 - 4 * gain) * mixed);
    }

    static constexpr std::int64_t seen_cues =
        layout::frequency_cos * layout::bins +
        (layout::bin_below - layout::frequency_cos) * layout::low_bins;
    static constexpr std::int64_t seen_context =
        layout::repeat_likeness * layout::bins + (layout::context_count - layout::repeat_likeness);
    static constexpr std::int64_t verdict_size = 6;
    static constexpr std::int64_t cell_width = 24;
    static constexpr std::int64_t mixed_taps = layout::hum;

    std::int64_t width_;
    nn::Linear embed_;
    nn::Linear embed_context_{nullptr}; ///< Null, as is the next, unless it reads the context.
    nn::Linear from_context_{nullptr};
    std::vector<std::shared_ptr<ScanBlock>> blocks_;
    std::vector<std::shared_ptr<FrameAttention>> attentions_; ///< Null where a block has none.
    Tensor organ_gain_;
    nn::Linear verdict_;
    nn::Linear from_cues_ = register_module("from_cues", nn::Linear(layout::cue_count, cell_width));
    nn::Linear from_verdict_ = register_module(
        "from_verdict", nn::Linear(nn::LinearOptions(verdict_size, cell_width).bias(false)));
    nn::Linear weigh_ = register_module("weigh", nn::Linear(cell_width, 2 + 2 * mixed_taps));
};

} // namespace

std::shared_ptr<Model> make_deep_filter_network(const DeepFilterDesign& design) {
    return std::make_shared<DeepFilterNetwork>(design);
}

} // namespace auscult

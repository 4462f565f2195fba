#pragma once

#include "core/neural/torch/models/model.h"

namespace auscult {

struct DeepFilterDesign {
    /// Otherwise it also scans backwards, and its later blocks attend to every frame.
    bool is_causal = true;
    std::int64_t width = 0;
    std::int64_t blocks = 0;
    bool reads_context = false;
};

/// Recurrent blocks follow the whole spectrum through time. A small network that all bins share
/// then weighs each bin's taps, from their verdict and the bin's own cues. See
/// deep_filter_layout.h.
[[nodiscard]] std::shared_ptr<Model> make_deep_filter_network(const DeepFilterDesign& design);

} // namespace auscult

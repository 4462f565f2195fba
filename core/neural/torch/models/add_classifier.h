#pragma once

#include "core/neural/torch/models/backbones.h"

namespace auscult {

struct AddDesign {
    std::int64_t outputs = 2;
    std::string backbone = "compact"; ///< Or context, resnet18, resnet50, ast or ast-tiny.
    bool has_filter = true;
    bool has_attention = true;
    bool has_bias_loss = true;
};

/// The ADD classifier. It maps log-mel images, [batch, 2, 64, frames], to a logit for each kind of
/// finding, [batch, outputs, frames / 4].
///
/// It learns from labelled stretches: "spans" [batch, stretches, frames / 4] is 1 inside each, and
/// "labels" [batch, stretches, outputs] says what each holds. One with an empty span is ignored.
/// Where it is known when a finding starts and ends, "step_labels" and "step_weights", each
/// [batch, outputs, frames / 4], teach that too.
[[nodiscard]] std::shared_ptr<Model> make_add_classifier(const AddDesign& design);

} // namespace auscult

#pragma once

#include "core/labels/label.h"

namespace auscult {

/// The columns start, end and label, and further ones only for what some label has.
[[nodiscard]] std::string to_label_csv(const LabelSet& set);

[[nodiscard]] std::string to_audacity(const LabelSet& set);

/// As it exports a layer of regions.
[[nodiscard]] std::string to_sonic_visualiser(const LabelSet& set);

/// A selection table, with the text under "Annotation".
[[nodiscard]] std::string to_raven(const LabelSet& set);

// Every label must be one of the format's own.
[[nodiscard]] std::string to_icbhi(const LabelSet& set);
[[nodiscard]] std::string to_circor(const LabelSet& set);

} // namespace auscult

#pragma once

#include "app/cli/evaluate/finding_lines.h"

namespace auscult::cli {

// The presets of `evaluate` that score the source classifier.

/// For each data set, and for synthetic impostors, as either organ.
void count_refusals(const Index& index, const std::string& split, const ModelStore& models,
                    const FindingLines& lines);

void count_right_guesses(const Index& index, const std::string& split, const ModelStore& models,
                         const FindingLines& lines);

/// Whether the answers hold through other stethoscopes, and a murmur amid other sound.
void evaluate_steadiness(const Index& index, const std::string& split, const ModelStore& models,
                         const FindingLines& lines);

} // namespace auscult::cli

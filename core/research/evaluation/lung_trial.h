#pragma once

#include "core/analysis/lung/lung_listener.h"
#include "core/research/evaluation/predictions.h"

namespace auscult {

/// The labelled lungs of a split as they are, and each normal one with enough labelled breaths
/// again with planted stridor or a planted rub, of which the public data hold almost none, and
/// with the wheeze or the crackles that could be taken for it. None is refused.
[[nodiscard]] std::vector<Prediction> try_lung_sounds(const LungListener& listener,
                                                      const Index& index, std::string_view split);

/// Recordings as they are. With no `sources`, none is refused.
[[nodiscard]] std::vector<Prediction> predict_lungs(const LungListener& listener,
                                                    const std::vector<IndexEntry>& entries,
                                                    const SourceClassifier* sources = nullptr);

} // namespace auscult

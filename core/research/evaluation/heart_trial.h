#pragma once

#include "core/analysis/heart/heart_listener.h"
#include "core/research/evaluation/predictions.h"

namespace auscult {

/// The labelled hearts of a split as they are, and each well-labelled normal one again with a
/// planted diastolic murmur or extra sound, of which the public data hold almost none. None is
/// refused.
[[nodiscard]] std::vector<Prediction> try_heart_sounds(const HeartListener& listener,
                                                       const Index& index, std::string_view split);

/// Hearts as they are, with none refused.
[[nodiscard]] std::vector<Prediction> predict_hearts(const HeartListener& listener,
                                                     const std::vector<IndexEntry>& entries);

} // namespace auscult

#pragma once

#include "core/analysis/classifier/evidence.h"
#include "core/analysis/heart/beats.h"

namespace auscult {

/// Crackles and wheezes are marked from where they start to where they end. A murmur's marks are
/// runs of the beats that hold it, or of whole seconds where `phases` has no beats. They come in no
/// set order.
[[nodiscard]] std::vector<Finding> find_marks(const Evidence& evidence, double duration_s,
                                              std::span<const HeartPhase> phases = {});

/// For a crackle's or a wheeze's mark: the log odds that a breath with these times is abnormal, and
/// the log of its length in seconds.
[[nodiscard]] CalibrationFeatures mark_cues(const Evidence& evidence, TimeSpan mark);

} // namespace auscult

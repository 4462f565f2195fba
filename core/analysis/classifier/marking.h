#pragma once

#include "core/analysis/classifier/evidence.h"

namespace auscult {

/// Marks a lung's sounds from where they start to where they end, in no set order. A kind with a
/// probability of 0.5 or more is marked at its highest peaks, however faint.
[[nodiscard]] std::vector<Finding> find_marks(const Evidence& evidence, double duration_s);

/// For a crackle's or a wheeze's mark: the log odds that a breath with these times is abnormal, and
/// the log of its length in seconds.
[[nodiscard]] CalibrationFeatures mark_cues(const Evidence& evidence, TimeSpan mark);

} // namespace auscult

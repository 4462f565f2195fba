#pragma once

#include "core/research/evaluation/predictions.h"

namespace auscult {

struct LabelledCues {
    CalibrationFeatures cues{};
    bool truth = false;
};

/// By maximum likelihood, with a slight pull towards zero so that cases which divide perfectly
/// still give finite slopes.
[[nodiscard]] Logistic fit_logistic(std::span<const LabelledCues> cases);

/// Fits probabilities and thresholds to predictions of patients that the network has not learned
/// from, one Calibration for each of the kinds, and applies them to the predictions.
/// Thresholds are those with the best ICBHI Score, averaged over the data sets; those of the marks
/// also go by SPRSound's events. `unseen` takes no part in the fit, but says how far to trust it.
/// Throws an Error unless there are recordings both with and without each finding, except for the
/// kinds that are planted.
[[nodiscard]] std::vector<Calibration> calibrate(std::span<Prediction> predictions,
                                                 std::span<const FindingKind> kinds,
                                                 std::span<UnseenSource> unseen = {});

} // namespace auscult

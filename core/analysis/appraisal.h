#pragma once

#include "core/analysis/heart/beats.h"
#include "core/analysis/heart/heart_listener.h"
#include "core/analysis/lung/breath_segmentation.h"
#include "core/analysis/source/assessability.h"
#include "core/analysis/source/quality.h"
#include "core/neural/model_store.h"

namespace auscult {

/// How good a recording is, and how it beats or breathes. What cannot be measured is left empty.
struct Appraisal {
    Quality quality;
    std::vector<HeartPhase> phases{};
    std::optional<double> heart_rate_bpm{};
    std::optional<double> snr_db{}; ///< As estimated_snr_db() has it.
    std::vector<Breath> breaths{};
};

// Beats and breaths are given only where `assessability` says that the organ is heard.

[[nodiscard]] Appraisal appraise_heart(const Signal& signal, const HeardHeart& heard,
                                       const Assessability& assessability = {});

/// Throws an Error if the weights do not load.
[[nodiscard]] Appraisal appraise_lungs(const ModelStore& models, const Signal& signal,
                                       Progress& progress, const Assessability& assessability = {});

} // namespace auscult

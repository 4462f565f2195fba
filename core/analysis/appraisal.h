#pragma once

#include "core/analysis/assessability.h"
#include "core/analysis/beats.h"
#include "core/analysis/quality.h"
#include "core/neural/model_store.h"

namespace auscult {

/// How good a recording is and, for a heart, how it beats. What cannot be measured is left empty.
struct Appraisal {
    Quality quality;
    std::vector<HeartPhase> phases{};
    std::optional<double> heart_rate_bpm{};
    std::optional<double> snr_db{}; ///< As estimated_snr_db() has it.
};

/// Beats are looked for only where `assessability` says that there is a heart. Throws an Error if
/// the weights do not load.
[[nodiscard]] Appraisal appraise(const ModelStore& models, const Signal& signal, Organ organ,
                                 Progress& progress, const Assessability& assessability = {});

} // namespace auscult

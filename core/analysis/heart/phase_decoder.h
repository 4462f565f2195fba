#pragma once

#include "core/domain/heart_phase.h"

namespace auscult {

/// The likeliest way through S1, systole, S2 and diastole, given the probability of each at every
/// `step_s`. Systole keeps to the recording's usual length, but diastole is free, so the rhythm may
/// be irregular. Stretches in which the probabilities are unsure are left out.
[[nodiscard]] std::vector<HeartPhase>
decode_heart_phases(const std::vector<std::vector<float>>& probabilities, double step_s,
                    double duration_s);

} // namespace auscult

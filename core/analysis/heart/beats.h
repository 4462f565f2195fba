#pragma once

#include "core/domain/heart_phase.h"

#include <optional>

namespace auscult {

/// From the mean length of the whole beats; none with fewer than two.
[[nodiscard]] std::optional<double> heart_rate_bpm(std::span<const HeartPhase> phases);

/// The LU-Net paper's estimate (equations 4 to 6): the power of S1 and S2 over that of the phases
/// between them. It counts a murmur as noise. None unless the sounds are the louder.
[[nodiscard]] std::optional<double> estimated_snr_db(const Signal& signal,
                                                     std::span<const HeartPhase> phases);

} // namespace auscult

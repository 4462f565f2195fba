#pragma once

#include "core/analysis/heart/beats.h"
#include "core/domain/organ.h"

namespace auscult {

/// Whether the difference between the two sounds holds something at the same place in most beats,
/// well above the noise and a good part of what the original has there. A lung denoiser is meant to
/// remove the heart, so for lungs it is true only if the heart was the main sound.
[[nodiscard]] bool loses_part_of_beat(const Signal& original, const Signal& denoised, Organ organ,
                                      std::span<const HeartPhase> phases);

} // namespace auscult

#pragma once

#include "core/analysis/heart/beats.h"
#include "core/support/random.h"

namespace auscult {

// Synthetic findings that follow a real heart's phases, alone and at no set level. Each call draws
// one patient's finding, which then comes with every beat. Phases may reach past the sound's ends.

/// From 0 to about 1: systolic, diastolic, to-and-fro or continuous, in any of a clinic's shapes.
[[nodiscard]] std::vector<float> murmur_envelope(std::span<const HeartPhase> phases,
                                                 std::int64_t count, int rate_hz, Random& random);

/// What a murmur's envelope shapes: a rumble, a blow or, now and then, a musical tone.
[[nodiscard]] std::vector<float> murmur_carrier(std::int64_t count, int rate_hz, Random& random);

/// An S3, an S4, a split, an opening snap or a click, with a peak of about 1.
[[nodiscard]] std::vector<float> extra_heart_sounds(std::span<const HeartPhase> phases,
                                                    std::int64_t count, int rate_hz,
                                                    Random& random);

} // namespace auscult

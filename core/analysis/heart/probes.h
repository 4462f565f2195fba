#pragma once

#include "core/analysis/classifier/evidence.h"
#include "core/analysis/heart/heart_frames.h"
#include "core/synthetic/heart/beating_heart.h"

// Whether a recording could show a kind of sound is told by planting one in it.
namespace auscult {

/// The few seconds with the best quality, and the beats that lie wholly in them.
[[nodiscard]] BeatingHeart clearest_excerpt(const Signal& sound, std::span<const Heartbeat> beats,
                                            const HeartFrames& frames);

/// Plants a typical sound of the kind, or for a diastolic murmur a high and a low one. Each is as
/// loud as it would be beside what the stethoscope has passed of S1 and S2 in its band.
[[nodiscard]] Hindrance hindrance_to(FindingKind kind, const BeatingHeart& heart,
                                     const std::function<bool(const Signal&)>& is_found);

} // namespace auscult

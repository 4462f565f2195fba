#pragma once

#include "core/synthetic/heart/beating_heart.h"

namespace auscult {

/// Where a murmur lies in its phase, and how it swells and fades there.
struct MurmurEnvelope {
    double from = 0; ///< 0 is where the phase's first sound fades, and 1 where the next sets in.
    double to = 1;
    std::array<double, 4> levels{1, 1, 1, 1}; ///< Evenly spaced from `from` to `to`.
    /// A slow heart's diastole does not draw a murmur out. One that ends with the phase is cut at
    /// its start, and any other at its end.
    double longest_s = 10;
};

struct SimulatedMurmur {
    FindingKind kind = FindingKind::systolic_murmur;
    MurmurEnvelope envelope{};
    Band band{100, 400};
    double level_db = -10; ///< Its RMS at its loudest, against BeatingHeart::beat_level().
    int order = 2;         ///< Of the band's edges.
    double tone_hz = 0;    ///< A musical murmur has a pitch.
    double flutter = 0;    ///< From 0 for an even blow to 1 for a harsh rattle.
    bool repeats = false;  ///< Each beat has the same samples, as a teaching loop has.

    /// Any of the textbook murmurs of that phase, from barely audible to louder than the beats.
    [[nodiscard]] static SimulatedMurmur draw(FindingKind kind, Random& random);
    /// The two halves of a murmur that swells to S2 and fades through diastole.
    [[nodiscard]] static std::array<SimulatedMurmur, 2> draw_continuous(Random& random);

    [[nodiscard]] AddedSound render(const BeatingHeart& heart, Random& random) const;
};

} // namespace auscult

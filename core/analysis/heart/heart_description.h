#pragma once

#include "core/analysis/heart/beat_evidence.h"
#include "core/analysis/heart/beat_intervals.h"
#include "core/analysis/heart/murmur_description.h"

namespace auscult {

/// An S3 or an S4.
struct Gallop {
    double after_s2_s = 0; ///< From the start of S2.
    bool is_early = true;  ///< It is an S3.

    bool operator==(const Gallop&) const = default;
};

struct HeartDescription {
    /// Of the beats that hold a murmur, if only some do. None with fewer than two whole beats.
    std::optional<TypicalBeat> typical_beat;
    /// Of the likelier murmur, even where none is suspected. None without a typical beat.
    std::optional<MurmurDescription> best_guess{};
    /// Those that are suspected. A continuous one is described under both kinds.
    std::map<FindingKind, MurmurDescription> murmurs{};
    std::optional<Gallop> gallop{};
    std::optional<BeatIntervals> intervals{};
};

[[nodiscard]] HeartDescription describe_heart(const Signal& signal, const HeartFrames& frames,
                                              std::span<const HeartPhase> phases,
                                              const Classification& classification);

} // namespace auscult

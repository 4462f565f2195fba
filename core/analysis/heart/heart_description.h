#pragma once

#include "core/analysis/finding.h"
#include "core/analysis/heart/beat_intervals.h"
#include "core/analysis/heart/murmur_description.h"

namespace auscult {

/// A brief, low sound that comes at one place in diastole, beat after beat.
struct ExtraSound {
    double after_s2_s = 0; ///< From the start of S2.
    /// It is in the first half of diastole, as an S3 is. An S4 is in the second.
    bool is_early = true;

    bool operator==(const ExtraSound&) const = default;
};

struct HeartDescription {
    /// Of the beats that hold a murmur, if only some do. None with fewer than two whole beats.
    std::optional<TypicalBeat> typical_beat;
    /// The best guess, even where no murmur is suspected. None without a typical beat.
    std::optional<MurmurDescription> murmur;
    std::optional<ExtraSound> extra_sound;
    std::optional<BeatIntervals> intervals;
};

[[nodiscard]] HeartDescription describe_heart(const Signal& signal,
                                              std::span<const HeartPhase> phases,
                                              std::span<const Finding> murmurs);

} // namespace auscult

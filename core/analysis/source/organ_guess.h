#pragma once

#include "core/analysis/source/sound_source.h"

#include <optional>

namespace auscult {

/// The place where the stethoscope seems to move from one organ to the other.
struct OrganChange {
    double time_s = 0;
    Organ to = Organ::lung;
};

struct OrganGuess {
    Organ organ = Organ::heart; ///< The better guess of the two, whatever else it may be.
    /// Both organs are heard, together or in turn, so that only the user can tell which is meant.
    bool is_in_doubt = false;
    /// It is clear enough to act on while the stethoscope may still be on the table.
    bool is_sure = false;
    std::optional<OrganChange> change{}; ///< The first, if there are several.
};

[[nodiscard]] OrganGuess guess_organ(const SourceTimeline& sources);

/// Throws an Error if the weights do not load.
[[nodiscard]] OrganGuess guess_organ(const ModelStore& models, const Signal& signal,
                                     Progress& progress);

/// The long stretches that are plainly of this organ, with nothing of the other.
[[nodiscard]] std::vector<TimeSpan> stretches_plainly_of(Organ organ,
                                                         const SourceTimeline& sources);

} // namespace auscult

#pragma once

#include "core/analysis/sound_source.h"

#include <optional>
#include <string>

namespace auscult {

/// The time in tenths of a second that hold more than dither.
[[nodiscard]] double sounding_seconds(const Signal& signal);

/// Measured against the recording's own extremes, since it may have been turned down afterwards.
[[nodiscard]] double clipped_share(const Signal& signal);

/// A stretch in which the organ cannot be heard, and what is heard instead.
struct UnusableStretch {
    TimeSpan span;
    SoundSource source = SoundSource::noise;

    bool operator==(const UnusableStretch&) const = default;
};

/// How much of a recording can be assessed as one organ.
struct Assessability {
    /// Why none of it can: it is too short, at too low a rate, silent or heavily clipped, or it
    /// holds speech, noise or the other organ.
    std::optional<std::string> refusal{};
    std::vector<UnusableStretch> left_out{}; ///< In order of time. None if it is refused.
    /// False if the network hears no such organ in it, whatever its other faults.
    bool holds_organ = true;
};

/// With no `sources`, any sound is taken for the organ.
[[nodiscard]] Assessability judge_assessability(const Signal& signal, Organ organ,
                                                const std::optional<SourceTimeline>& sources);

[[nodiscard]] bool is_left_out(std::span<const UnusableStretch> left_out, double time_s);

} // namespace auscult

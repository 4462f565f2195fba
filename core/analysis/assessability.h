#pragma once

#include "core/analysis/sound_source.h"

#include <optional>
#include <string>

namespace auscult {

/// The time in tenths of a second that hold more than dither.
[[nodiscard]] double sounding_seconds(const Signal& signal);

/// Measured against the recording's own extremes, since it may have been turned down afterwards.
[[nodiscard]] double clipped_share(const Signal& signal);

// Each gives the reason why the organ's sounds cannot be assessed, if there is one.

/// It is too short, at too low a rate, silent or heavily clipped.
[[nodiscard]] std::optional<std::string> fault_of_recording(const Signal& signal, Organ organ);

/// It holds speech, noise or the other organ, or is too poor.
[[nodiscard]] std::optional<std::string> fault_of_source(const SourceOdds& odds, Organ organ);

} // namespace auscult

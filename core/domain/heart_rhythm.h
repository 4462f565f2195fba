#pragma once

#include <array>
#include <string_view>

namespace auscult {

/// `irregular` has no pattern, or drops beats.
enum class HeartRhythm { regular, early_beats, irregular };

inline constexpr std::array<std::string_view, 3> heart_rhythm_ids{"regular", "early-beats",
                                                                  "irregular"};

[[nodiscard]] constexpr std::string_view id_of(HeartRhythm rhythm) {
    return heart_rhythm_ids[static_cast<int>(rhythm)];
}

} // namespace auscult

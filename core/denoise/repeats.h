#pragma once

#include "core/denoise/frame_transform.h"

#include <deque>

namespace auscult {

// A heart repeats and noise does not. These find the frames whose surroundings have the same rhythm
// as a given frame's, which lie at the same place in other beats. They need no beat tracker and
// assume no period, so the rhythm may be irregular.

/// What the frames like one frame hold.
struct Repeat {
    FramePowers powers{}; ///< Their typical spectrum; all zero if there are none.
    float likeness = 0;   ///< The best correlation of their surroundings with the frame's, up to 1.
    float count = 0;      ///< How many there are. The less alike count for less than one.
};

/// One frame, as the search compares and averages it.
struct RhythmFrame {
    /// Three bands of a heart sound, each against its recent level. They average about zero.
    std::array<float, 3> swells{};
    /// The fourth root of each power. A mean of these is hardly moved by one loud frame.
    FramePowers roots{};
};

/// For each frame, from all the others. The time grows with the square of their number.
[[nodiscard]] std::vector<Repeat> find_repeats(std::span<const FrameSpectrum> spectra);

/// For a stream: from the last six seconds.
class RepeatTracker {
public:
    [[nodiscard]] Repeat next(const FrameSpectrum& spectrum);

private:
    static constexpr std::size_t remembered_frames = 300;

    std::array<float, 3> levels_{};
    std::deque<RhythmFrame> frames_; ///< The newest first, as in the next two.
    std::deque<float> norms_;
    std::array<float, remembered_frames> products_{};
};

} // namespace auscult

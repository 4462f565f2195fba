#pragma once

#include "core/denoise/frame_transform.h"
#include "core/domain/organ.h"

#include <deque>

namespace auscult {

/// Estimates each bin's steady background, as its power in the quietest fifth of the recent past.
class NoiseFloor {
public:
    /// No wheeze lasts this long. In a lung, a tone joins the floor only after this much sound.
    static constexpr double longest_wheeze_s = 5;

    NoiseFloor(Organ organ, double memory_s);

    void observe(const FrameSpectrum& spectrum);
    /// Brings powers() up to date. It costs far more than observe().
    void update();
    /// For a stream: updates after every block at first, and then after every fourth.
    void update_if_due();

    /// All zero until there has been sound.
    [[nodiscard]] const FramePowers& powers() const { return powers_; }

private:
    Organ organ_;
    std::size_t remembered_blocks_;
    std::int64_t frames_ = 0;
    std::deque<FramePowers> blocks_; ///< Mean powers over a few frames. The last may be unfinished.
    FramePowers powers_{};
};

} // namespace auscult

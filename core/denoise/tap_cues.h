#pragma once

#include "core/denoise/hum_tracker.h"
#include "core/neural/array.h"
#include "core/support/organ.h"

namespace auscult {

// These turn spectra into one example of the input that tap_layout.h describes.

[[nodiscard]] Array blank_tap_input(std::int64_t examples, std::int64_t frames);

/// One frame of one example of a network's answer.
[[nodiscard]] FrameSpectrum answered_spectrum(std::span<const float> example, std::int64_t frame);

/// What the last three seconds were like, which the cues are measured against.
class CueWriter {
public:
    explicit CueWriter(Organ organ) : organ_(organ) {}

    struct Frames {
        const FrameSpectrum& own;
        const FrameSpectrum& before;
        const FrameSpectrum& beyond;
        bool beyond_is_next; ///< If not, it is the one before `before`.
        const FrameSpectrum& hum;
    };

    void observe(const FrameSpectrum& spectrum);
    void write(const Frames& frames, std::span<float> example, std::int64_t frame) const;

private:
    Organ organ_;
    int observed_ = 0;
    double level_ = 0;
    std::array<double, tap_layout::bins> usual_log_powers_{};
};

/// For `live`: a frame's cues come from it and the frames before it.
class CausalCues {
public:
    CausalCues(Organ organ, double hop_s) : writer_(organ), hum_(hop_s) {}

    void write_next(const FrameSpectrum& spectrum, std::span<float> example, std::int64_t frame);

private:
    CueWriter writer_;
    HumTracker hum_;
    FrameSpectrum before_{};
    FrameSpectrum beyond_{};
};

/// For `auto`: every frame's cues come from all of `spectra`.
void write_whole_cues(std::span<const FrameSpectrum> spectra, Organ organ,
                      std::span<float> example);

} // namespace auscult

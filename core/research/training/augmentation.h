#pragma once

#include "core/domain/organ.h"
#include "core/research/corpus/clip_bank.h"

namespace auscult {

/// A part of a clip for a classifier to learn from.
struct TrainingWindow {
    std::vector<float> sound;
    double start_s = 0; ///< In the clip.
    double speed = 1;

    /// Where a span of the clip falls in the window; it may reach past either end.
    [[nodiscard]] TimeSpan place_of(TimeSpan span) const {
        return {(span.start_s - start_s) / speed, (span.end_s - start_s) / speed};
    }
};

/// `count` samples from a random place, played a little faster or slower. A short clip is mirrored.
[[nodiscard]] TrainingWindow cut_window(const Clip& clip, std::int64_t count, Random& random);

/// What another room adds to the sound of an organ: voices, the ward, and the other organ.
class Surroundings {
public:
    Surroundings(const Index& index, Organ organ);

    void add_to(std::span<float> sound, Random& random) const;

    /// Each adds its part for certain, unless the index has none of it.
    void add_room(std::span<float> sound, double snr_db, Random& random) const;
    void add_other_organ(std::span<float> sound, double cutoff_hz, double snr_db,
                         Random& random) const;
    /// For lungs: the heart beats and the rumble that a raw recording holds under the breath.
    void add_raw_lows(std::span<float> sound, Random& random) const;

private:
    Organ organ_;
    ClipPool room_;
    ClipPool other_organ_;
    ClipPool raw_lungs_;
};

/// What another device does: its band and resonances, its hiss and hum, its own control of the
/// level, its overload, and a low rate.
void change_stethoscope(std::span<float> sound, Organ organ, Random& random);

/// Changes the contrast of [rows, frames] and blanks a few bands and frames, so that none alone
/// carries the answer.
void disturb_image(std::span<float> image, std::int64_t bands, std::int64_t frames, Random& random);

} // namespace auscult

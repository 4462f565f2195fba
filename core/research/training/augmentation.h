#pragma once

#include "core/research/corpus/clip_bank.h"
#include "core/support/organ.h"

namespace auscult {

/// One window of sound for a classifier to learn from.
struct LessonWindow {
    std::vector<float> sound;
    double start_s = 0; ///< In the clip.
    double speed = 1;

    /// Where a span of the clip falls in the window; it may reach past either end.
    [[nodiscard]] TimeSpan place_of(TimeSpan span) const {
        return {(span.start_s - start_s) / speed, (span.end_s - start_s) / speed};
    }
};

/// From a random place, played a little faster or slower.
[[nodiscard]] LessonWindow cut_window(const Clip& clip, Random& random);

/// What another room adds to the sound of an organ: voices, the ward, and the other organ.
class Surroundings {
public:
    Surroundings(const Index& index, Organ organ);

    void add_to(std::span<float> sound, Random& random) const;

private:
    Organ organ_;
    ClipPool room_;
    ClipPool other_organ_;
};

/// What another stethoscope does: its band, its own noise, its overload, and a low rate.
void change_stethoscope(std::span<float> sound, Organ organ, Random& random);

/// Changes the contrast and blanks a few bands and frames, so that none alone carries the answer.
void disturb_image(std::span<float> image, Random& random);

} // namespace auscult

#pragma once

#include "core/pictures/picture.h"
#include "core/workflow/examination.h"

namespace auscult {

/// The one time and level scale on which an examination's sites are drawn.
struct SiteScale {
    double seconds = 1;
    double full_scale = 1e-4;

    /// Widens it to hold this too.
    void include(const SiteScale& other) {
        seconds = std::max(seconds, other.seconds);
        full_scale = std::max(full_scale, other.full_scale);
    }
    bool operator==(const SiteScale&) const = default;
};

[[nodiscard]] inline SiteScale scale_of(const Mix& sound, Progress& progress) {
    const double seconds = sound.first->seconds();
    return {seconds,
            full_scale_of(draw_picture(sound, {}, Columns::across({0, seconds}, 512), progress))};
}

/// Of the takes that count.
[[nodiscard]] inline SiteScale scale_of(const Examination& examination, Progress& progress) {
    SiteScale scale;
    for (std::size_t i = 0; i < examination.takes.size(); ++i)
        if (const auto& recording = examination.takes[i].recording;
            recording && examination.summary.counts[i])
            scale.include(scale_of(Mix{{recording, &recording->signal}, nullptr}, progress));
    return scale;
}

} // namespace auscult

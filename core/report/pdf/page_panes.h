#pragma once

#include "core/denoise/tracks.h"
#include "core/library/entry.h"
#include "core/report/pdf/page.h"

namespace auscult {

struct PagePanes {
    Tracks tracks;
    double strength = 1;
    Organ organ = Organ::heart;
    TimeSpan span;
    std::string denoised_title;
    const Analysis* analysis = nullptr; ///< Null if it is blind.
    std::span<const StoredLabel> labels;
    std::vector<Mark> marks{};
};

/// The waveform and spectrogram of A and of B on one scale, then the lanes and the time axis.
/// Returns where they end.
double draw_panes(Page& page, double top, const PagePanes& panes, Progress& progress);

} // namespace auscult

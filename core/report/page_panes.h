#pragma once

#include "core/analysis/assessability.h"
#include "core/analysis/beats.h"
#include "core/denoise/tracks.h"
#include "core/library/review.h"
#include "core/report/page.h"

namespace auscult {

struct PagePanes {
    Tracks tracks;
    double strength = 1;
    Organ organ = Organ::heart;
    TimeSpan span;
    std::string denoised_title;
    std::span<const Mark> marks;
    std::span<const HeartPhase> phases;
    std::span<const UnusableStretch> left_out;
};

/// The waveform and spectrogram of A and of B on one scale, then the marks and the time axis.
/// Returns where they end.
double draw_panes(Page& page, double top, const PagePanes& panes, Progress& progress);

} // namespace auscult

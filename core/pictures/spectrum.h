#pragma once

#include "core/dsp/mix.h"
#include "core/support/progress.h"

namespace auscult {

/// What a stretch of sound holds, as a whole.
struct Spectrum {
    double bin_hz = 1;
    /// The mean power in each bin from 0 Hz up, where a full-scale sine is 0 dB.
    std::vector<float> levels_db;
    /// Of the RMS without the offset, where a full-scale sine is 0 dB.
    double level_db = 0;
    /// The strongest from 20 Hz up, since nothing lower is heard.
    double main_hz = 0;
};

/// By Welch's method, in frames of up to a quarter of a second. A long span is sampled, so the time
/// that it takes has a limit.
[[nodiscard]] Spectrum spectrum_of(const Mix& sound, TimeSpan span, Progress& progress);

} // namespace auscult

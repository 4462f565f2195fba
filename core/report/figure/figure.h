#pragma once

#include "core/audio/recording.h"
#include "core/denoise/methods.h"
#include "core/denoise/tracks.h"
#include "core/labels/label.h"
#include "core/pictures/picture.h"

#include <filesystem>

namespace auscult {

/// A figure for a paper or a slide. All its panes share one level scale, that of the original.
struct FigureOrder {
    std::vector<PictureKind> panes{PictureKind::waveform, PictureKind::spectrogram};
    std::vector<Track> tracks{Track::original, Track::denoised};
    /// Each gives its own B and C.
    std::vector<const Method*> methods{};
    double strength = 1;
    Organ organ = Organ::heart;
    bool is_organ_in_doubt = false;
    TimeSpan span{}; ///< Empty for the whole recording.
    std::optional<Band> band{};
    double window_s = 0.064;
    double range_db = 70;
    std::vector<Label> labels{}; ///< In order of time.

    double width_mm = 180;
    double height_mm = 100;
    int dots_per_inch = 300; ///< Of a PNG, and of the images within an SVG or a PDF.
    double type_pt = 8;
    bool is_grey = false;
};

/// As SVG, PDF or PNG, by the file's ending. There must be a QGuiApplication, but any thread may
/// call. Throws an Error, also if the panes do not fit the size.
void write_figure(const std::filesystem::path& file,
                  const std::shared_ptr<const Recording>& recording, FigureOrder order,
                  const ModelStore& models, Progress& progress);

} // namespace auscult

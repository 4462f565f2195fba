#pragma once

#include "core/domain/organ.h"
#include "core/dsp/mix.h"
#include "core/support/progress.h"

#include <array>

namespace auscult {

enum class PictureKind { waveform, spectrogram, scalogram, synchrosqueezed, stockwell };

inline constexpr std::array picture_kinds{PictureKind::waveform, PictureKind::spectrogram,
                                          PictureKind::scalogram, PictureKind::synchrosqueezed,
                                          PictureKind::stockwell};

inline constexpr std::array<std::string_view, 5> picture_kind_ids{
    "waveform", "spectrogram", "scalogram", "synchrosqueezed", "s-transform"};

/// Whether its rows are in equal ratios of frequency rather than in equal steps.
[[nodiscard]] constexpr bool is_spaced_by_octaves(PictureKind kind) {
    return kind == PictureKind::scalogram || kind == PictureKind::synchrosqueezed;
}

/// Where the organ's sounds lie.
[[nodiscard]] constexpr Band usual_band(Organ organ) {
    return organ == Organ::heart ? Band{20, 1000} : Band{50, 2000};
}

struct PictureStyle {
    PictureKind kind = PictureKind::waveform;
    Band band{20, 1000};
    double window_s = 0.064; ///< The spectrogram's.
    int rows = 128;

    bool operator==(const PictureStyle&) const = default;
};

/// Equal slices of time, one for each column of pixels.
struct Columns {
    double start_s = 0;
    double step_s = 1;
    int count = 0;

    [[nodiscard]] static Columns across(TimeSpan span, int count) {
        return {span.start_s, span.seconds() / count, count};
    }
    [[nodiscard]] double start_of(int column) const { return start_s + column * step_s; }
    [[nodiscard]] TimeSpan span() const { return {start_s, start_of(count)}; }

    bool operator==(const Columns&) const = default;
};

/// What a pane shows, at the pane's own resolution.
///
/// A waveform has two rows: the lowest and the highest sample. The others hold the highest level
/// in dB, where a full-scale sine is 0. Their first and last rows lie on the edges of the band.
struct Picture {
    PictureStyle style;
    Columns columns;
    std::vector<float> values;

    /// The picture of silence.
    [[nodiscard]] static Picture blank(const PictureStyle& style, const Columns& columns);

    [[nodiscard]] int rows() const { return style.kind == PictureKind::waveform ? 2 : style.rows; }
    [[nodiscard]] float at(int column, int row) const { return values[column * rows() + row]; }
    [[nodiscard]] std::span<float> column(int index) {
        return std::span(values).subspan(index * rows(), rows());
    }
};

/// Draws pictures, and keeps the transforms that it sets up for the next of the same shape. One
/// thread may use an object at a time.
class PictureDrawer {
public:
    PictureDrawer();
    ~PictureDrawer();

    /// Time is linear in the span shown, and memory does not depend on it.
    [[nodiscard]] Picture draw(const Mix& sound, const PictureStyle& style, const Columns& columns,
                               Progress& progress);

    struct Transforms;

private:
    std::unique_ptr<Transforms> transforms_;
};

/// One picture, as a PictureDrawer draws it.
[[nodiscard]] Picture draw_picture(const Mix& sound, const PictureStyle& style,
                                   const Columns& columns, Progress& progress);

/// What the panes are scaled to, from the waveform of a whole recording: its peak, unless that is a
/// rare click which would flatten the rest.
[[nodiscard]] double full_scale_of(const Picture& waveform);

/// The lowest whole fraction of a sound's rate that is enough to draw this band.
[[nodiscard]] int drawing_rate_hz(int rate_hz, Band band);

/// How much sound to either side of a column affects it.
[[nodiscard]] double reach_s(const PictureStyle& style);

} // namespace auscult

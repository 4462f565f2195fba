#pragma once

#include "core/dsp/signal.h"

#include <QObject>

#include <optional>

namespace auscult::ui {

/// The one time axis, cursor and selection that all the panes share. Everything stays within the
/// recording.
class Timeline : public QObject {
    Q_OBJECT

public:
    /// Shows all of a new recording.
    void reset(double duration_s);

    [[nodiscard]] TimeSpan whole() const { return {0, duration_s_}; }
    [[nodiscard]] TimeSpan view() const { return view_; }
    [[nodiscard]] TimeSpan selection() const { return selection_; }
    [[nodiscard]] std::optional<Band> selected_band() const { return selected_band_; }
    [[nodiscard]] double cursor_s() const { return cursor_s_; }

    void set_view(TimeSpan view);
    /// A factor above 1 zooms in. `pivot_s` keeps its place on the screen.
    void zoom(double factor, double pivot_s);
    /// About the cursor if it is in view, and the middle if not.
    void zoom(double factor);
    void pan(double by_s);

    /// How much taller the waveforms are drawn than their usual scale.
    [[nodiscard]] double height_zoom() const { return height_zoom_; }
    void zoom_height(double factor);

    /// The user puts the cursor somewhere, which drops the selection.
    void seek(double time_s);
    /// Between two times, in either order; the cursor goes to the first of them in time. With
    /// a band, the selection is a box.
    void select(double anchor_s, double head_s, std::optional<Band> band = {});
    /// Moves the selection's free end, or starts one at the cursor.
    void extend_selection_to(double time_s);
    /// Where extend_selection_to() would move from.
    [[nodiscard]] double head_s() const { return selection_.empty() ? cursor_s_ : head_s_; }

    /// Playback moves the cursor. The view follows, unless the user has looked away.
    void advance(double time_s);

Q_SIGNALS:
    void view_changed();
    void height_changed();
    void cursor_changed();
    /// The user moved the cursor or changed the selection.
    void sought();

private:
    void reveal(double time_s);

    double duration_s_ = 0;
    TimeSpan view_;
    TimeSpan selection_;
    std::optional<Band> selected_band_;
    double height_zoom_ = 1;
    double anchor_s_ = 0;
    double head_s_ = 0;
    double cursor_s_ = 0;
};

} // namespace auscult::ui

#include "ui/state/session/timeline.h"

#include <algorithm>

namespace auscult::ui {
namespace {

constexpr double narrowest_view_s = 0.02;

} // namespace

void Timeline::reset(double duration_s) {
    duration_s_ = duration_s;
    view_ = whole();
    Q_EMIT view_changed();
    zoom_height(1 / height_zoom_);
    seek(0);
}

void Timeline::set_view(TimeSpan view) {
    const double width_s = std::min(std::max(view.seconds(), narrowest_view_s), duration_s_);
    const double start_s = std::clamp(view.start_s, 0.0, duration_s_ - width_s);
    if (const TimeSpan fitted{start_s, start_s + width_s}; fitted != view_) {
        view_ = fitted;
        Q_EMIT view_changed();
    }
}

void Timeline::zoom(double factor, double pivot_s) {
    if (view_.empty())
        return;
    const double width_s = std::max(view_.seconds() / factor, narrowest_view_s);
    const double start_s = pivot_s - (pivot_s - view_.start_s) * width_s / view_.seconds();
    set_view({start_s, start_s + width_s});
}

void Timeline::zoom(double factor) {
    zoom(factor, view_.contains(cursor_s_) ? cursor_s_ : view_.start_s + view_.seconds() / 2);
}

void Timeline::pan(double by_s) {
    set_view(view_.moved_by(by_s));
}

void Timeline::zoom_height(double factor) {
    height_zoom_ = std::clamp(height_zoom_ * factor, 1.0 / 64, 1024.0);
    Q_EMIT height_changed();
}

void Timeline::seek(double time_s) {
    select(time_s, time_s);
}

void Timeline::select(double anchor_s, double head_s, std::optional<Band> band) {
    selected_band_ = band;
    anchor_s_ = std::clamp(anchor_s, 0.0, duration_s_);
    head_s_ = std::clamp(head_s, 0.0, duration_s_);
    selection_ = {std::min(anchor_s_, head_s_), std::max(anchor_s_, head_s_)};
    cursor_s_ = selection_.start_s;
    reveal(head_s_);
    Q_EMIT cursor_changed();
    Q_EMIT sought();
}

void Timeline::extend_selection_to(double time_s) {
    select(selection_.empty() ? cursor_s_ : anchor_s_, time_s, selected_band_);
}

void Timeline::advance(double time_s) {
    const bool was_in_view = view_.contains(cursor_s_);
    cursor_s_ = std::clamp(time_s, 0.0, duration_s_);
    if (was_in_view)
        reveal(cursor_s_);
    Q_EMIT cursor_changed();
}

void Timeline::reveal(double time_s) {
    if (time_s < view_.start_s || time_s > view_.end_s)
        pan(time_s - view_.seconds() / 10 - view_.start_s);
}

} // namespace auscult::ui

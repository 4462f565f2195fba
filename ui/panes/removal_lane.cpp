#include "ui/panes/removal_lane.h"

#include "ui/widgets/theme.h"

namespace auscult::ui {

RemovalLane::RemovalLane(Timeline& timeline) : TimePlot(timeline) {
    setAccessibleName(tr("What was removed, on the timeline"));
    setToolTip(tr("The taller, the more was removed. A click plays C there, and Shift+C goes to "
                  "where most was removed."));
    setCursor(Qt::PointingHandCursor);
    make_lane({tr("Removed")});
    add_painter("main", [this](QPainter& painter) { paint_levels(painter); });
}

void RemovalLane::set_removal(const Removal* removal) {
    levels_db_ = removal != nullptr ? removal->levels_db() : std::vector<float>();
    bursts_ = removal != nullptr ? removal->bursts() : std::vector<TimeSpan>();
    redraw();
}

void RemovalLane::click_at(const QPointF& point) {
    if (levels_db_.empty())
        return TimePlot::click_at(point);
    const double time_s = time_at(point);
    const auto burst =
        std::ranges::find_if(bursts_, [time_s](TimeSpan span) { return span.contains(time_s); });
    Q_EMIT picked(burst != bursts_.end() ? *burst : TimeSpan{time_s - 0.5, time_s + 0.5});
}

void RemovalLane::paint_levels(QPainter& painter) const {
    // Against the usual level of what was kept.
    constexpr double lowest_db = -24;
    constexpr double highest_db = 12;
    const Theme theme = Theme::current();
    painter.fillRect(area(), theme.window);
    const auto step_at = [this](int x) {
        return std::llround(std::floor(time_at(QPointF(x, 0)) / Removal::step_s));
    };
    for (int x = area().left(); x <= area().right(); ++x) {
        const auto first = std::max(step_at(x), 0LL);
        const auto end =
            std::min<long long>(std::max(step_at(x + 1), first + 1), std::ssize(levels_db_));
        if (first >= end)
            continue;
        const double level_db =
            *std::max_element(levels_db_.begin() + first, levels_db_.begin() + end);
        const double bar = (area().height() - 3) *
                           std::clamp((level_db - lowest_db) / (highest_db - lowest_db), 0.0, 1.0);
        const bool is_burst = std::ranges::any_of(bursts_, [&](TimeSpan span) {
            return span.contains((static_cast<double>(first) + 0.5) * Removal::step_s);
        });
        painter.fillRect(QRectF(x, area().bottom() - bar, 1, bar),
                         is_burst ? theme.accent : translucent(theme.muted, 0.45F));
    }
}

} // namespace auscult::ui

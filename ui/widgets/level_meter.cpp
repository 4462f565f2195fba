#include "ui/widgets/level_meter.h"

#include "core/dsp/levels.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace auscult::ui {
namespace {

constexpr double floor_db = -60;
constexpr double fall_db_per_frame = 0.8;
constexpr int segments = 12;
constexpr int segment_pitch = 6;

} // namespace

LevelMeter::LevelMeter() {
    setFixedWidth(segments * segment_pitch + 8 +
                  std::max(fontMetrics().horizontalAdvance(tr("Clipping")),
                           fontMetrics().horizontalAdvance(tr("Input off"))));
    setMinimumHeight(24);
    setAccessibleName(tr("Input level"));
    setToolTip(tr("The input's level. Turn on Live to check it before you record."));
}

void LevelMeter::show_peak(float peak) {
    const double fallen_db = is_on_ ? level_db_ - fall_db_per_frame : floor_db;
    level_db_ = std::max({amplitude_to_db(peak), fallen_db, floor_db});
    is_on_ = true;
    if (peak >= clipping_level)
        clipping_ends_.setRemainingTime(2000);
    update();
}

void LevelMeter::switch_off() {
    is_on_ = false;
    clipping_ends_ = {};
    update();
}

QString LevelMeter::text() const {
    if (!is_on_)
        return tr("Input off");
    if (!clipping_ends_.hasExpired())
        return tr("Clipping");
    return level_db_ > floor_db ? tr("%1 dB").arg(std::lround(level_db_)) : tr("Silent");
}

void LevelMeter::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::current();
    const bool clipping = !clipping_ends_.hasExpired();
    const QColor lit_colour = clipping ? theme.alarm : theme.accent;
    const double lit = is_on_ ? segments * (1 - level_db_ / floor_db) : 0;
    QPainter painter(this);
    for (int segment = 0; segment < segments; ++segment)
        painter.fillRect(segment * segment_pitch, height() / 2 - 8, segment_pitch - 2, 16,
                         segment < lit ? lit_colour : theme.line);
    painter.setPen(clipping ? theme.alarm : theme.muted);
    painter.drawText(rect().adjusted(segments * segment_pitch + 4, 0, 0, 0), Qt::AlignVCenter,
                     text());
}

} // namespace auscult::ui

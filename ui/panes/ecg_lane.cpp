#include "ui/panes/ecg_lane.h"

#include "core/dsp/levels.h"
#include "ui/widgets/theme.h"

namespace auscult::ui {

EcgLane::EcgLane(Timeline& timeline) : TimePlot(timeline) {
    setAccessibleName(tr("ECG on the timeline"));
    make_lane({"", tr("ECG"), ""});
    add_painter("main", [this](QPainter& painter) { paint_trace(painter); });
    hide();
}

void EcgLane::set_recording(std::shared_ptr<const Recording> recording) {
    recording_ = std::move(recording);
    setVisible(recording_ && recording_->ecg);
    redraw();
}

void EcgLane::paint_trace(QPainter& painter) const {
    if (!recording_ || !recording_->ecg)
        return;
    const Signal& ecg = *recording_->ecg;
    const QRect box = area().adjusted(0, 3, 0, -3);
    const auto index_at = [&](int x) {
        return std::clamp<std::int64_t>(ecg.index_at(xAxis->pixelToCoord(x)), 0, ecg.size());
    };
    // Each column reaches the next one's first sample, so that the line has no breaks.
    std::vector<float> lows;
    std::vector<float> highs;
    for (int x = box.left(); x <= box.right() && index_at(x) < ecg.size(); ++x) {
        const std::int64_t end = std::min(index_at(x + 1) + 1, ecg.size());
        const auto [low, high] =
            std::ranges::minmax(std::span(ecg.samples).first(end).subspan(index_at(x)));
        lows.push_back(low);
        highs.push_back(high);
    }
    // An amplifier that switches on makes a step far taller than any beat, so that is cut off.
    const float lowest = quantile(lows, 0.005);
    const float highest = quantile(highs, 0.995);
    const double scale = box.height() / std::max<double>(highest - lowest, 1e-9);
    const auto y_of = [&](float sample) {
        return std::clamp<double>(box.top() + (highest - sample) * scale, 0, height());
    };
    const QColor colour = Theme::current().text;
    const double spread = line_width() / 2;
    for (int i = 0; i < std::ssize(lows); ++i)
        painter.fillRect(
            QRectF(QPointF(box.left() + i, y_of(highs[i])), QPointF(box.left() + i, y_of(lows[i])))
                .adjusted(-spread, -spread, spread, spread),
            colour);
}

} // namespace auscult::ui

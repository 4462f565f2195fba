#include "ui/panes/ecg_lane.h"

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
    const auto range_of = [&](int left, int right) {
        const std::int64_t first = std::min(index_at(left), ecg.size() - 1);
        return std::ranges::minmax(
            std::span(ecg.samples)
                .subspan(first, std::min(index_at(right) + 1, ecg.size()) - first));
    };
    const auto [lowest, highest] = range_of(box.left(), box.right() + 1);
    const double scale = box.height() / std::max<double>(highest - lowest, 1e-9);
    const Theme theme = Theme::current();
    const double spread = line_width() / 2;
    for (int x = box.left(); x <= box.right() && index_at(x) < ecg.size(); ++x) {
        const auto [low, high] = range_of(x, x + 1);
        painter.fillRect(QRectF(x, box.top() + (highest - high) * scale, 0, (high - low) * scale)
                             .adjusted(-spread, -spread, spread, spread),
                         theme.text);
    }
}

} // namespace auscult::ui

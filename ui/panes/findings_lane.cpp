#include "ui/panes/findings_lane.h"

#include "ui/theme/theme.h"
#include "ui/theme/words.h"

namespace auscult::ui {
namespace {

constexpr int row_height = 20;
constexpr int axis_height = 24;

double row_of(FindingKind kind) {
    return kind == FindingKind::crackle ? 1 : 0;
}

} // namespace

FindingsLane::FindingsLane(Timeline& timeline) : TimePlot(timeline) {
    setAccessibleName(tr("Findings on the timeline"));
    axisRect()->setMargins({left_margin, 0, right_margin, axis_height});
    axisRect()->setMinimumSize(50, 1);
    xAxis->setVisible(true);
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    for (const FindingKind kind : finding_kinds)
        names->addTick(row_of(kind), Words::name(kind));
    yAxis->setTicker(names);
    yAxis->setRange(-0.5, 1.5);
    add_painter("main", [this](QPainter& painter) { paint_marks(painter); });
    set_findings(std::nullopt);
}

void FindingsLane::set_findings(std::optional<std::vector<Finding>> findings, const QString& note) {
    yAxis->setVisible(findings.has_value());
    setFixedHeight(axis_height + (findings ? 2 * row_height : 1));
    findings_ = std::move(findings).value_or(std::vector<Finding>());
    note_ = note;
    redraw();
}

QRectF FindingsLane::mark_of(const Finding& finding) const {
    const QRectF span = rect_of(finding.span);
    const double middle = yAxis->coordToPixel(row_of(finding.kind));
    return {span.left(), middle - 6, std::max(span.width(), 3.0), 14};
}

void FindingsLane::paint_marks(QPainter& painter) const {
    const Theme theme = Theme::current();
    painter.fillRect(area(), theme.window);
    painter.setFont(yAxis->labelFont());
    painter.setPen(theme.muted);
    painter.drawText(area(), Qt::AlignCenter, note_);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Finding& finding : findings_) {
        // The surer the model, the fuller the mark.
        painter.setPen(theme.of(finding.kind));
        painter.setBrush(
            translucent(theme.of(finding.kind), static_cast<float>(finding.score - 0.3)));
        painter.drawRoundedRect(mark_of(finding), 3, 3);
    }
}

void FindingsLane::click_at(const QPointF& point) {
    const auto hit = std::ranges::find_if(findings_, [&](const Finding& finding) {
        return mark_of(finding).adjusted(-2, -3, 2, 3).contains(point);
    });
    if (hit == findings_.end())
        return TimePlot::click_at(point);
    Q_EMIT chosen(hit->span);
}

} // namespace auscult::ui

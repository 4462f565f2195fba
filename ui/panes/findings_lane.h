#pragma once

#include "core/analysis/findings.h"
#include "ui/panes/time_plot.h"

namespace auscult::ui {

/// The time axis under the panes and, for lungs, a row of marks for each kind of finding.
class FindingsLane : public TimePlot {
    Q_OBJECT

public:
    explicit FindingsLane(Timeline& timeline);

    /// With none, only the time axis shows. `note` is written across the rows.
    void set_findings(std::optional<std::vector<Finding>> findings, const QString& note = {});

    [[nodiscard]] QRectF mark_of(const Finding& finding) const;

Q_SIGNALS:
    void chosen(auscult::TimeSpan span);

protected:
    void click_at(const QPointF& point) override;

private:
    void paint_marks(QPainter& painter) const;

    std::vector<Finding> findings_;
    QString note_;
};

} // namespace auscult::ui

#pragma once

#include "core/library/site.h"

#include <QWidget>

namespace auscult::ui {

/// A torso with the organ's listening sites: the front, and for lungs the back beside it.
class ChestDiagram : public QWidget {
    Q_OBJECT

public:
    ChestDiagram();

    /// `chosen` is null for none.
    void show_sites(Organ organ, const Site* chosen);
    [[nodiscard]] QPointF place_of(const Site& site) const;

Q_SIGNALS:
    void picked(const auscult::Site* site);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    /// From a Site's coordinates to the widget's.
    [[nodiscard]] QTransform frame(bool is_back) const;
    [[nodiscard]] const Site* site_at(const QPointF& point) const;
    void paint_torso(QPainter& painter, bool is_back) const;

    Organ organ_ = Organ::heart;
    const Site* chosen_ = nullptr;
};

} // namespace auscult::ui

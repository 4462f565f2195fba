#pragma once

#include "core/report/drawing/chest_map.h"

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
    [[nodiscard]] ChestMap map() const;

    Organ organ_ = Organ::heart;
    const Site* chosen_ = nullptr;
};

} // namespace auscult::ui

#pragma once

#include "ui/panes/pane.h"

namespace auscult::ui {

/// Level by time and frequency, with its colour bar.
class LevelPane : public Pane {
    Q_OBJECT

public:
    LevelPane(Timeline& timeline, PictureKind kind);

protected:
    void content_changed() override;
    void apply_theme() override;
    [[nodiscard]] QString describe(int column, double y) const override;

private:
    void place_ticks(Band band);
    void paint_colour_bar(QPainter& painter) const;

    QCPRange range_db_;
    QImage image_;
};

} // namespace auscult::ui

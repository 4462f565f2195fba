#pragma once

#include "core/pictures/picture.h"
#include "ui/panes/time_plot.h"

#include <QStaticText>

namespace auscult::ui {

/// All that a pane draws.
struct PaneContent {
    QString caption; ///< Names the sound.
    std::shared_ptr<const Picture> picture;
    /// For a waveform that is not the original's: the original's, to draw behind it.
    std::shared_ptr<const Picture> backdrop;
    /// As full_scale_of() has it for the original. It sets the scale for all three tracks alike.
    double full_scale = 1;
    double range_db = 70;
};

/// A plot of one picture of one sound.
class Pane : public TimePlot {
    Q_OBJECT

public:
    Pane(Timeline& timeline, PictureKind kind);

    [[nodiscard]] PictureKind kind() const { return kind_; }
    [[nodiscard]] const PaneContent& content() const { return content_; }
    void set_content(PaneContent content);

    /// The device pixels that a picture has to fill.
    [[nodiscard]] QSize picture_size() const;

Q_SIGNALS:
    void resized();
    /// What lies under the pointer, in words; empty when it leaves.
    void pointed(const QString& read_out);
    /// The caption was clicked, for a menu of the other transforms at this point of the screen.
    void views_wanted(const QPoint& place);

protected:
    virtual void picture_changed() {}
    /// For a new size, scale or style of picture.
    virtual void lay_out_axes() = 0;
    void apply_theme() override;
    /// The frequency and level at `y` in a column of the picture.
    [[nodiscard]] virtual QString describe(int column, double y) const = 0;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void lay_out_caption();
    [[nodiscard]] QRect caption_rect() const;
    [[nodiscard]] bool offers_views_at(QPoint point) const;
    void paint_caption(QPainter& painter) const;

    PictureKind kind_;
    PaneContent content_;
    QStaticText caption_;
};

} // namespace auscult::ui

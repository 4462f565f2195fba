#pragma once

#include "core/pictures/picture.h"

#include <QWidget>

#include <memory>
#include <vector>

class QSplitter;

namespace auscult {
struct Flaws;
}

namespace auscult::ui {

class BeatsLane;
class FindingsLane;
class LabelsLane;
class Overview;
class Pane;
class PictureFeed;
class Workstation;

/// The panes, one above the other, then the lanes, the time axis and the overview.
class PaneStack : public QWidget {
    Q_OBJECT

public:
    explicit PaneStack(Workstation& station);
    ~PaneStack() override;

    /// Gives each pane a twin above it that stays on the original.
    void set_split(bool split);

    /// Leaves out the labels and the overview.
    void set_presenting(bool is_on);
    /// Whether pictures are still on their way.
    [[nodiscard]] bool is_drawing() const;

Q_SIGNALS:
    void pointed(const QString& read_out);

private:
    struct Pair {
        Pane* twin = nullptr;
        Pane* main = nullptr;
    };

    void offer_views(PictureKind shown, const QPoint& place);
    void swap_views(PictureKind shown, PictureKind wanted);
    void arrange();
    void show_beats();
    void show_findings();
    void show_flaws_of_recording();
    void show_flaws(const Flaws& flaws);

    Workstation& station_;
    QSplitter* splitter_;
    std::vector<Pair> pairs_;
    BeatsLane* beats_;
    LabelsLane* labels_;
    FindingsLane* lane_;
    Overview* overview_;
    std::unique_ptr<PictureFeed> feed_;
    bool is_split_ = false;
    bool is_presenting_ = false;
};

} // namespace auscult::ui

#pragma once

#include <QLabel>

class QListView;
class QProgressBar;

namespace auscult::ui {

class Actions;
class RecordingRows;
class Workstation;

/// The recordings, down the left of the window, and how far the grading has come.
class RecordingList : public QWidget {
    Q_OBJECT

public:
    RecordingList(Workstation& station, const Actions& actions);

private:
    [[nodiscard]] QWidget* make_opening_line();
    void update_rows();
    void update_current();
    void update_progress();

    Workstation& station_;
    RecordingRows* rows_;
    QListView* list_;
    QLabel* empty_;
    QLabel* place_;
    QLabel* graded_;
    QProgressBar* progress_;
    bool is_following_ = false; ///< The list is being moved, and not by the user.
};

} // namespace auscult::ui

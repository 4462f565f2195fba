#pragma once

#include "ui/state/examination/shown_visits.h"
#include "ui/state/input/recorder.h"
#include "ui/state/library/library_analyser.h"
#include "ui/state/library/library_model.h"
#include "ui/state/library/playlist.h"

#include <QLabel>

class QProgressBar;

namespace auscult::ui {

class Actions;

/// The recordings, down the left of the window, and how far the grading has come.
class RecordingList : public QWidget {
    Q_OBJECT

public:
    RecordingList(Playlist& playlist, const LibraryModel& library,
                  LibraryAnalyser& library_analyser, const Recorder& recorder, ShownVisits& visits,
                  const Actions& actions);

private:
    [[nodiscard]] QWidget* make_opening_line();
    [[nodiscard]] QString describe_emptiness() const;
    void update_rows();
    void update_current();
    void update_progress();

    Playlist& playlist_;
    const LibraryModel& library_;
    QWidget* list_;
    QLabel* empty_;
    QLabel* place_;
    QLabel* graded_;
    QProgressBar* progress_;
};

} // namespace auscult::ui

#pragma once

#include "ui/session/playlist.h"

#include <QLabel>
#include <QListWidget>

namespace auscult::ui {

/// The open recordings, down the left of the window.
class RecordingList : public QWidget {
    Q_OBJECT

public:
    RecordingList(Playlist& playlist, QAction* open);

private:
    void update_items();
    void update_current();

    const Playlist& playlist_;
    QListWidget* list_;
    QLabel* count_;
};

} // namespace auscult::ui

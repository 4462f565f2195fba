#pragma once

#include "ui/state/examination/shown_visits.h"

#include <QStackedWidget>

class QAbstractItemView;
class QListView;
class QTreeView;

namespace auscult::ui {

class Actions;
class PatientTree;
class RecordingRows;

/// The playlist's rows, flat or by patient. One row opens its recording or visit, and several are
/// picked for the context menu.
class RecordingViews : public QStackedWidget {
    Q_OBJECT

public:
    RecordingViews(Playlist& playlist, const LibraryModel& library, ShownVisits& visits,
                   const Actions& actions);

private:
    [[nodiscard]] QAbstractItemView& view() const;
    [[nodiscard]] QModelIndex index_in_view() const;
    void take_rows();
    void take_selection();
    /// Selects the row of what is in view, if that has changed or `always`.
    void follow(bool always);

    Playlist& playlist_;
    ShownVisits& visits_;
    RecordingRows* rows_;
    PatientTree* patients_;
    QListView* list_;
    QTreeView* tree_;
    QPersistentModelIndex followed_;
    bool is_following_ = false; ///< The selection is being moved, and not by the user.
};

} // namespace auscult::ui

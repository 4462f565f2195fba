#pragma once

#include "ui/state/library/playlist.h"

#include <QAbstractListModel>
#include <QListView>

namespace auscult::ui {

/// The playlist's rows for a view. Each is worded only when it is drawn, so their number costs
/// nothing.
class RecordingRows : public QAbstractListModel {
    Q_OBJECT

public:
    /// The rater's own grade, or 0.
    static constexpr int grade_role = Qt::UserRole;

    RecordingRows(const Playlist& playlist, const LibraryModel& library, QObject* parent);

    /// What the model found, in a few words. Empty if it has not listened.
    [[nodiscard]] static QString finding_of(const Entry& entry, const Playlist& playlist);

    /// Takes up the playlist's rows. Returns whether they are others.
    bool reset();
    [[nodiscard]] const Entry& entry(int row) const { return *rows_[row]; }
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    [[nodiscard]] QString describe(const Entry& entry) const;
    [[nodiscard]] QString tool_tip(const Entry& entry) const;

    const Playlist& playlist_;
    const LibraryModel& library_;
    std::vector<const Entry*> rows_;
};

/// Draws the first line of a row's text plainly and the others muted, beside its grade.
[[nodiscard]] QAbstractItemDelegate* make_row_delegate(int line_count, QObject* parent);

/// Shows a name, two lines of details and the grade for each.
[[nodiscard]] QListView* make_recording_view(RecordingRows& rows);

} // namespace auscult::ui

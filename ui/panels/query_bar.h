#pragma once

#include "ui/state/library/playlist.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace auscult::ui {

/// Search, the queue, and one click deeper the filters and the order.
class QueryBar : public QWidget {
    Q_OBJECT

public:
    /// `search` puts the focus in the search field.
    QueryBar(Playlist& playlist, const LibraryModel& library, QAction* search, QAction* by_patient);

private:
    [[nodiscard]] QWidget* make_filters();
    [[nodiscard]] QComboBox* make_choice(const QString& title, const QStringList& choices) const;
    void offer_fields();
    void offer_values();
    void ask();
    void show_query();

    Playlist& playlist_;
    QLineEdit* search_;
    QComboBox* queue_;
    QComboBox* organ_;
    QComboBox* finding_;
    QComboBox* quality_;
    QComboBox* field_;
    QComboBox* value_;
    QComboBox* order_;
    QAction* filters_;
    std::string offered_field_; ///< The one whose values are listed.
};

} // namespace auscult::ui

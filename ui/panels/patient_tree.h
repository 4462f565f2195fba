#pragma once

#include "ui/state/library/playlist.h"

#include <QAbstractItemModel>

namespace auscult::ui {

/// The playlist's rows as patients, their visits, and the sites of each. A row is worded only when
/// it is drawn.
class PatientTree : public QAbstractItemModel {
    Q_OBJECT

public:
    PatientTree(const Playlist& playlist, const LibraryModel& library, QObject* parent);

    /// Takes up the playlist's rows, and whose they are now. Returns whether that changed anything.
    bool regroup();

    /// Null for a patient or a visit.
    [[nodiscard]] const Entry* entry_at(const QModelIndex& index) const {
        return node_at(index).entry;
    }
    /// The row's own, or a patient's newest.
    [[nodiscard]] const Visit& visit_at(const QModelIndex& index) const {
        return visits_[node_at(index).visit];
    }
    /// All that lie at or under the row.
    [[nodiscard]] std::vector<const Entry*> entries_at(const QModelIndex& index) const;
    // Each is invalid if there is no such row.
    [[nodiscard]] QModelIndex index_of(const Entry* entry) const;
    [[nodiscard]] QModelIndex index_of(const VisitKey& visit) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 1; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    /// Node 0 is the root.
    struct Node {
        std::size_t parent = 0;
        int row = 0;
        std::size_t visit = 0;
        const Entry* entry = nullptr;
        std::vector<std::size_t> children{};
    };

    [[nodiscard]] const Node& node_at(const QModelIndex& index) const {
        return nodes_[index.isValid() ? index.internalId() : 0];
    }
    [[nodiscard]] QModelIndex index_of_node(std::size_t node) const;
    [[nodiscard]] QString text_of(const Node& node) const;

    const Playlist& playlist_;
    const LibraryModel& library_;
    std::vector<Visit> visits_;
    std::vector<Node> nodes_{{}};
};

} // namespace auscult::ui

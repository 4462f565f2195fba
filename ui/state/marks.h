#pragma once

#include "ui/state/playlist.h"
#include "ui/state/session.h"

namespace auscult::ui {

/// The marks of the recording on show: the model's findings, with the reviews of them. When blind,
/// there are none.
class Marks : public QObject {
    Q_OBJECT

public:
    Marks(const Session& session, LibraryModel& library, const Playlist& playlist);

    [[nodiscard]] const std::vector<Mark>& all() const { return marks_; }
    /// -1 if none is chosen.
    [[nodiscard]] int chosen_index() const { return chosen_index_; }
    /// Null if none is chosen.
    [[nodiscard]] const Mark* chosen() const;
    /// An index outside the list is ignored.
    void choose(int index);
    [[nodiscard]] bool can_review() const { return chosen() != nullptr; }

    // These act on the chosen mark. To adjust a mark is to accept it so.
    void judge(bool is_accepted);
    void adjust(FindingKind kind, TimeSpan span);
    void withdraw();

Q_SIGNALS:
    /// The marks, or which is chosen.
    void changed();
    /// The user chose the mark that spans this.
    void picked(auscult::TimeSpan span);

private:
    void load(bool keeps_choice);
    void rebuild(const std::optional<Review>& wanted);
    /// None withdraws the review.
    void set_review(std::optional<Review> review);

    const Session& session_;
    LibraryModel& library_;
    const Playlist& playlist_;
    std::vector<Review> reviews_;
    std::vector<Mark> marks_;
    int chosen_index_ = -1;
};

} // namespace auscult::ui

#pragma once

#include "core/library/library.h"
#include "ui/session/session.h"

namespace auscult::ui {

/// The marks of the recording on show: the model's findings, with the user's reviews of them.
/// A review is in the library before it shows, and can be undone while the recording stays on show.
class Marks : public QObject {
    Q_OBJECT

public:
    Marks(const Session& session, const std::filesystem::path& library_folder);

    [[nodiscard]] const std::vector<Mark>& all() const { return marks_; }

    /// -1 if none is chosen.
    [[nodiscard]] int chosen_index() const { return chosen_index_; }
    /// Null if none is chosen.
    [[nodiscard]] const Mark* chosen() const;
    /// An index outside the list is ignored.
    void choose(int index);

    [[nodiscard]] bool is_loading() const { return loader_.is_running(); }
    [[nodiscard]] bool can_review() const { return chosen() != nullptr && !fingerprint_.empty(); }

    // These act on the chosen mark. To adjust a mark is to accept it so.
    void judge(bool is_accepted);
    void adjust(FindingKind kind, TimeSpan span);
    void withdraw();

    [[nodiscard]] bool can_undo() const { return !done_.empty(); }
    [[nodiscard]] bool can_redo() const { return !undone_.empty(); }
    void undo() { replay(done_, undone_); }
    void redo() { replay(undone_, done_); }

Q_SIGNALS:
    /// The marks, or which is chosen.
    void changed();
    /// The user chose the mark that spans this.
    void picked(auscult::TimeSpan span);
    void trouble(const QString& message);

private:
    /// Saves the review, or removes it.
    struct Edit {
        Review review;
        bool removes = false;
    };

    void load();
    void rebuild(const std::optional<Review>& wanted);
    void edit(Edit change);
    /// Returns the edit that would undo it; none if it failed.
    std::optional<Edit> apply(const Edit& change);
    void replay(std::vector<Edit>& from, std::vector<Edit>& to);

    const Session& session_;
    Library library_;
    std::string fingerprint_; ///< Empty until the reviews are read.
    std::vector<Review> reviews_;
    std::vector<Mark> marks_;
    int chosen_index_ = -1;
    std::vector<Edit> done_;
    std::vector<Edit> undone_;
    Worker loader_;
};

} // namespace auscult::ui

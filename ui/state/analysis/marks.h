#pragma once

#include "ui/state/analysis/shown_analysis.h"
#include "ui/state/library/annotations.h"

namespace auscult::ui {

/// The marks of the sound in view: the model's findings, with the raters' reviews of them.
class Marks : public QObject {
    Q_OBJECT

public:
    Marks(const Session& session, const ShownAnalysis& shown, LibraryModel& library,
          const Annotations& annotations);

    [[nodiscard]] const std::vector<Mark>& all() const { return marks_; }
    /// -1 if none is chosen.
    [[nodiscard]] int chosen_index() const { return chosen_index_; }
    /// Null if none is chosen.
    [[nodiscard]] const Mark* chosen() const;
    /// An index outside the list is ignored.
    void choose(int index);
    [[nodiscard]] bool can_review() const {
        return chosen() != nullptr && annotations_.entry() != nullptr;
    }
    /// Of the chosen mark; none if only others have reviewed it.
    [[nodiscard]] std::optional<Review> own_review() const;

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
    void rebuild();
    /// None withdraws the review.
    void set_review(std::optional<Review> review);

    const Session& session_;
    const ShownAnalysis& shown_;
    LibraryModel& library_;
    const Annotations& annotations_;
    const Entry* entry_ = nullptr;
    std::vector<Mark> marks_;
    int chosen_index_ = -1;
};

} // namespace auscult::ui

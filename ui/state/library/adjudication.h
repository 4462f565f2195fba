#pragma once

#include "core/library/raters/disputes.h"
#include "ui/state/library/annotations.h"

namespace auscult::ui {

/// Leads through what raters disagree on in the recording on show, and then in the rest of the
/// list. Each verdict is one edit, which can be undone.
class Adjudication : public QObject {
    Q_OBJECT

public:
    Adjudication(LibraryModel& library, Playlist& playlist, const Annotations& annotations);

    [[nodiscard]] const std::vector<Dispute>& open() const { return open_; }
    /// The one that a verdict would settle. Null if there are none.
    [[nodiscard]] const Dispute* current() const {
        return open_.empty() ? nullptr : &open_[index_];
    }

    /// Has the current one heard or, if it just was, the next.
    void go_on();
    void settle(bool is_kept);

Q_SIGNALS:
    void changed();
    /// The user should hear this.
    void picked(auscult::TimeSpan span);
    void notice(const QString& message);

private:
    void reload();
    void present_current();
    void go_to_next_recording();

    LibraryModel& library_;
    Playlist& playlist_;
    const Annotations& annotations_;
    const Entry* entry_ = nullptr;
    const Entry* awaited_ = nullptr;
    std::vector<Dispute> open_;
    std::size_t index_ = 0;
    bool is_heard_ = false;
};

} // namespace auscult::ui

#include "ui/state/library/adjudication.h"

namespace auscult::ui {

Adjudication::Adjudication(LibraryModel& library, Playlist& playlist,
                           const Annotations& annotations)
    : library_(library), playlist_(playlist), annotations_(annotations) {
    connect(&annotations, &Annotations::changed, this, &Adjudication::reload);
}

void Adjudication::reload() {
    if (std::exchange(entry_, annotations_.entry()) != annotations_.entry()) {
        index_ = 0;
        is_heard_ = false;
    }
    auto fresh = entry_ != nullptr ? open_disputes(*library_.find_full(entry_->fingerprint))
                                   : std::vector<Dispute>();
    if (fresh != open_) {
        open_ = std::move(fresh);
        index_ = index_ < open_.size() ? index_ : 0;
        Q_EMIT changed();
    }
    if (entry_ == awaited_ && !open_.empty()) {
        awaited_ = nullptr;
        // Its sound may not be in the player yet.
        QTimer::singleShot(0, this, &Adjudication::present_current);
    }
}

void Adjudication::present_current() {
    if (open_.empty())
        return;
    is_heard_ = true;
    Q_EMIT changed();
    Q_EMIT picked(current()->label.span);
}

void Adjudication::go_on() {
    if (open_.empty() || (is_heard_ && index_ + 1 == open_.size()))
        return go_to_next_recording();
    index_ += is_heard_ ? 1 : 0;
    present_current();
}

void Adjudication::settle(bool is_kept) {
    if (open_.empty() ||
        !library_.make(
            {entry_->fingerprint,
             {},
             {.labels = {new_stored_label(verdict_on(*current(), is_kept, library_.rater()))}}}))
        return;
    open_.empty() ? go_to_next_recording() : present_current();
}

void Adjudication::go_to_next_recording() {
    const std::vector<const Entry*>& rows = playlist_.rows();
    const int count = static_cast<int>(rows.size());
    for (int step = 1, from = playlist_.current_index(); step <= count; ++step) {
        const Entry* const entry = rows[(from + step) % count];
        if (entry != entry_ && entry->dispute_count > 0 && !playlist_.is_missing(*entry)) {
            awaited_ = entry;
            return playlist_.go_to((from + step) % count);
        }
    }
    index_ = 0;
    if (open_.empty())
        Q_EMIT notice(tr("Nothing in the list is left to settle."));
    present_current();
}

} // namespace auscult::ui

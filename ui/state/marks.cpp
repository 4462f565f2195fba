#include "ui/state/marks.h"

namespace auscult::ui {

namespace {

bool is_of_one_mark(const Review& a, const Review& b) {
    return a.proposed_kind == b.proposed_kind && a.proposed_span == b.proposed_span;
}

} // namespace

Marks::Marks(const Session& session, LibraryModel& library, const Playlist& playlist)
    : session_(session), library_(library), playlist_(playlist) {
    connect(&session, &Session::recording_changed, this, [this] { load(false); });
    connect(&library, &LibraryModel::edited, this, [this] { load(true); });
    connect(&library, &LibraryModel::rater_changed, this, [this] { rebuild(std::nullopt); });
    connect(&session, &Session::classification_changed, this, [this] { rebuild(std::nullopt); });
}

const Mark* Marks::chosen() const {
    return chosen_index_ >= 0 ? &marks_[chosen_index_] : nullptr;
}

void Marks::choose(int index) {
    if (index < 0 || index >= std::ssize(marks_))
        return;
    chosen_index_ = index;
    Q_EMIT changed();
    Q_EMIT picked(marks_[index].span);
}

void Marks::load(bool keeps_choice) {
    const Entry* const entry = playlist_.shown();
    const auto read = [entry](const Library& from) { return from.reviews_of(entry->fingerprint); };
    reviews_ =
        (entry != nullptr ? library_.ask(read) : std::nullopt).value_or(std::vector<Review>());
    rebuild(keeps_choice && can_review() ? std::optional(chosen()->review_or_acceptance())
                                         : std::nullopt);
}

void Marks::rebuild(const std::optional<Review>& wanted) {
    const auto& report = session_.classification();
    marks_ =
        marks_from(report ? std::span(report->findings) : std::span<const Finding>(), reviews_);
    const auto kinds = finding_kinds_of(session_.organ());
    std::erase_if(marks_, [&](const Mark& mark) {
        return library_.is_blind() || std::ranges::count(kinds, mark.kind) == 0;
    });
    const auto found = std::ranges::find_if(marks_, [&](const Mark& mark) {
        return wanted && is_of_one_mark(mark.review_or_acceptance(), *wanted);
    });
    chosen_index_ = found != marks_.end() ? static_cast<int>(found - marks_.begin()) : -1;
    Q_EMIT changed();
}

void Marks::judge(bool is_accepted) {
    if (!can_review())
        return;
    Review review = chosen()->review_or_acceptance();
    review.is_accepted = is_accepted;
    set_review(review);
}

void Marks::adjust(FindingKind kind, TimeSpan span) {
    if (!can_review() || span.empty())
        return;
    const Review old = chosen()->review_or_acceptance();
    set_review(Review{old.proposed_kind, old.proposed_span, kind, span});
}

void Marks::withdraw() {
    if (can_review() && chosen()->review)
        set_review(std::nullopt);
}

void Marks::set_review(std::optional<Review> review) {
    if (review) {
        review->author = library_.rater();
        review->made_at = timestamp();
    }
    const auto setting = [mark = chosen()->review_or_acceptance()](std::optional<Review> wanted) {
        return [mark, wanted = std::move(wanted)](const Library& library, const std::string& id) {
            wanted ? library.save(id, *wanted) : library.remove(id, mark);
        };
    };
    library_.make({playlist_.shown()->fingerprint, setting(review), setting(chosen()->review)});
}

} // namespace auscult::ui

#include "ui/session/marks.h"

#include "core/library/fingerprint.h"
#include "core/support/error.h"
#include "ui/theme/words.h"

#include <QDateTime>

namespace auscult::ui {
namespace {

bool is_of_one_mark(const Review& a, const Review& b) {
    return a.proposed_kind == b.proposed_kind && a.proposed_span == b.proposed_span;
}

Review signed_now(Review review) {
    review.author = qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME")).toStdString();
    review.made_at = QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString();
    return review;
}

} // namespace

Marks::Marks(const Session& session, const std::filesystem::path& library_folder)
    : session_(session), library_(library_folder) {
    connect(&session, &Session::recording_changed, this, &Marks::load);
    connect(&session, &Session::report_changed, this, [this] { rebuild(std::nullopt); });
    connect(&loader_, &Worker::failed, this, &Marks::trouble);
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

void Marks::load() {
    fingerprint_.clear();
    reviews_.clear();
    done_.clear();
    undone_.clear();
    rebuild(std::nullopt);
    loader_.replace(
        [library = library_, recording = session_.recording()](Progress&) {
            const std::string fingerprint = fingerprint_of(*recording);
            return std::pair(fingerprint, library.reviews_of(fingerprint));
        },
        [this](std::pair<std::string, std::vector<Review>> loaded) {
            std::tie(fingerprint_, reviews_) = std::move(loaded);
            rebuild(std::nullopt);
        });
}

void Marks::rebuild(const std::optional<Review>& wanted) {
    const auto& report = session_.report();
    marks_ =
        marks_from(report ? std::span(report->findings) : std::span<const Finding>(), reviews_);
    const auto kinds = finding_kinds_of(session_.organ());
    std::erase_if(marks_,
                  [&](const Mark& mark) { return std::ranges::count(kinds, mark.kind) == 0; });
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
    edit({signed_now(review)});
}

void Marks::adjust(FindingKind kind, TimeSpan span) {
    if (!can_review() || span.empty())
        return;
    const Review old = chosen()->review_or_acceptance();
    edit({signed_now({old.proposed_kind, old.proposed_span, kind, span})});
}

void Marks::withdraw() {
    if (can_review() && chosen()->review)
        edit({*chosen()->review, true});
}

void Marks::edit(Edit change) {
    if (const auto reverse = apply(change)) {
        done_.push_back(*reverse);
        undone_.clear();
    }
    rebuild(std::move(change.review));
}

void Marks::replay(std::vector<Edit>& from, std::vector<Edit>& to) {
    if (from.empty())
        return;
    const Edit change = from.back();
    if (const auto reverse = apply(change)) {
        from.pop_back();
        to.push_back(*reverse);
    }
    rebuild(change.review);
}

std::optional<Marks::Edit> Marks::apply(const Edit& change) {
    try {
        change.removes ? library_.remove(fingerprint_, change.review)
                       : library_.save(fingerprint_, change.review);
    } catch (const Error& error) {
        Q_EMIT trouble(tr("Your review was not saved. %1").arg(Words::sentence(error.what())));
        return std::nullopt;
    }
    Edit reverse{change.review, true};
    const auto old = std::ranges::find_if(
        reviews_, [&](const Review& review) { return is_of_one_mark(review, change.review); });
    if (old != reviews_.end()) {
        reverse = {*old, false};
        reviews_.erase(old);
    }
    if (!change.removes)
        reviews_.push_back(change.review);
    return reverse;
}

} // namespace auscult::ui

// The part of Library that takes in another's export.

#include "core/library/store/rows.h"

namespace auscult {
namespace {

/// Works out the edit that merges one recording.
class RecordingMerge {
public:
    RecordingMerge(const Transaction& transaction, const std::string& fingerprint,
                   const std::string& own_name, MergeCounts& counts)
        : transaction_(transaction), own_name_(own_name), counts_(counts), edit_{fingerprint} {}

    Edit take(const FullEntry& theirs) {
        const Entry ours = read_entries(transaction_, edit_.fingerprint).front();
        take_details(ours, theirs.entry);
        take_fields(ours, theirs.entry);
        for (const Grade& grade : theirs.entry.grades)
            take_grade(ours.grade_by(grade.rater), grade);
        if (!theirs.labels.empty())
            take_labels(theirs.labels);
        if (!theirs.reviews.empty())
            take_reviews(theirs.reviews);
        return edit_;
    }

private:
    /// Whether their version of something that both have may replace ours. One with no date is
    /// from an export that left the dates out, and is taken for the later.
    bool may_replace(const std::string& author, const std::string& ours_at,
                     const std::string& theirs_at) {
        const bool is_own = author == own_name_;
        const bool is_older = !theirs_at.empty() && theirs_at < ours_at;
        if (is_own || is_older)
            ++(is_own ? counts_.kept_own : counts_.kept_later);
        return !is_own && !is_older;
    }

    /// Whether something that we lack may be added.
    bool may_add(const std::string& item) {
        const bool is_deleted = was_deleted(transaction_, edit_.fingerprint, item);
        counts_.kept_deleted += is_deleted ? 1 : 0;
        return !is_deleted;
    }

    void take_details(const Entry& ours, const Entry& theirs) {
        const bool is_typed_date = !theirs.is_date_from_file;
        for (const Detail detail : all_details) {
            const std::string& text = theirs.details[detail];
            if (text.empty() || text == ours.details[detail] ||
                (detail == Detail::date && !is_typed_date))
                continue;
            if (!ours.details[detail].empty() &&
                !(detail == Detail::date && ours.is_date_from_file))
                ++counts_.kept_details;
            else if (may_add(item_name(detail)))
                edit_.after.details[detail] = text;
        }
    }

    void take_fields(const Entry& ours, const Entry& theirs) {
        for (const auto& [name, value] : theirs.fields) {
            if (ours.fields.contains(name))
                counts_.kept_details += ours.field(name) != value ? 1 : 0;
            else if (may_add(field_item_name(name)))
                edit_.after.fields[name] = value;
        }
    }

    void take_grade(const Grade* old, const Grade& grade) {
        if (old == nullptr ? !may_add(item_name(grade))
                           : old->grade == grade.grade ||
                                 !may_replace(grade.rater, old->made_at, grade.made_at))
            return;
        edit_.after.grades.push_back(grade);
        ++counts_.grades;
        counts_.replaced_grades += old != nullptr ? 1 : 0;
    }

    void take_labels(const std::vector<StoredLabel>& labels) {
        std::map<std::string, Label> ours;
        for (const StoredLabel& stored : read_stored_labels(transaction_, edit_.fingerprint))
            ours[stored.id] = stored.label;
        for (StoredLabel stored : labels) {
            const Label& label = stored.label;
            auto old = ours.find(stored.id);
            // Two raters who each corrected one label from a file both keep their version.
            if (old != ours.end() && old->second.author != label.author && !stored.is_from_file)
                old = ours.find(stored.id += '/' + label.author);
            const bool is_known = old != ours.end();
            if (is_known && (stored.is_from_file ||
                             (label.span == old->second.span && label.text == old->second.text)))
                continue;
            if (is_known ? may_replace(label.author, old->second.made_at, label.made_at)
                         : may_add(item_name(stored))) {
                edit_.after.labels.push_back(stored);
                ++counts_.labels;
            }
        }
    }

    void take_reviews(const std::vector<Review>& reviews) {
        const std::vector<Review> ours = read_reviews(transaction_, edit_.fingerprint);
        for (const Review& review : reviews) {
            const auto old = std::ranges::find(ours, review.key(), &Review::key);
            const bool is_known = old != ours.end();
            if (is_known && old->kind == review.kind && old->span == review.span &&
                old->is_accepted == review.is_accepted)
                continue;
            if (is_known ? may_replace(review.author, old->made_at, review.made_at)
                         : may_add(item_name(review))) {
                edit_.after.reviews.push_back(review);
                ++counts_.reviews;
            }
        }
    }

    const Transaction& transaction_;
    const std::string& own_name_;
    MergeCounts& counts_;
    Edit edit_;
};

} // namespace

MergeCounts Library::merge(std::span<const FullEntry> theirs, const std::string& own_name) const {
    const Transaction transaction(*this, writing);
    MergeCounts counts;
    for (const FullEntry& full : theirs) {
        const Entry& entry = full.entry;
        if (ensure_row(transaction, entry.fingerprint)) {
            ++counts.recordings;
            transaction.run("UPDATE recordings SET listed = 1, file = ?, seconds = ?, date = ?, "
                            "date_from_file = ? WHERE fingerprint = ?",
                            entry.file, entry.seconds, entry.details[Detail::date],
                            entry.is_date_from_file, entry.fingerprint);
        }
        write_edit(transaction,
                   RecordingMerge(transaction, entry.fingerprint, own_name, counts).take(full));
    }
    transaction.commit();
    return counts;
}

} // namespace auscult

// The part of Library that takes in another's export.

#include "core/library/rows.h"

namespace auscult {
namespace {

void merge_entry(const Transaction& transaction, const Entry& theirs, const std::string& own_name,
                 MergeCounts& counts) {
    const std::string& recording = theirs.fingerprint;
    if (ensure_row(transaction, recording)) {
        ++counts.recordings;
        transaction.run(
            "UPDATE recordings SET listed = 1, file = ?, seconds = ? WHERE fingerprint = ?",
            theirs.file, theirs.seconds, recording);
    }
    const Entry ours = read_entries(transaction, recording).front();
    for (const Detail detail : all_details)
        if (ours.details[detail].empty() && !theirs.details[detail].empty())
            write_detail(transaction, recording, detail, theirs.details[detail]);
    for (const Grade& grade : theirs.grades) {
        const Grade* const old = ours.grade_by(grade.rater);
        if (old != nullptr && old->grade == grade.grade)
            continue;
        if (old != nullptr && grade.rater == own_name) {
            ++counts.kept_own;
        } else if (old == nullptr || grade.made_at >= old->made_at) {
            write_row(transaction, recording, grade);
            ++counts.grades;
        }
    }
}

int merge_labels(const Transaction& transaction, const Dossier& theirs,
                 const std::string& own_name) {
    const std::string& recording = theirs.entry.fingerprint;
    std::map<std::string, Label> ours;
    for (const StoredLabel& stored : read_stored_labels(transaction, recording))
        ours[stored.id] = stored.label;
    int count = 0;
    for (StoredLabel stored : theirs.labels) {
        const Label& label = stored.label;
        auto old = ours.find(stored.id);
        // Two raters who each corrected one label from a file both keep their version.
        if (old != ours.end() && old->second.author != label.author && !stored.is_from_file)
            old = ours.find(stored.id += '/' + label.author);
        if (old != ours.end() &&
            (stored.is_from_file || label.author == own_name ||
             label.made_at < old->second.made_at ||
             (label.span == old->second.span && label.text == old->second.text)))
            continue;
        write_row(transaction, recording, stored);
        ++count;
    }
    update_label_texts(transaction, recording);
    return count;
}

} // namespace

MergeCounts Library::merge(std::span<const Dossier> dossiers, const std::string& own_name) const {
    const Transaction transaction(file_, writing);
    MergeCounts counts;
    for (const Dossier& theirs : dossiers) {
        merge_entry(transaction, theirs.entry, own_name, counts);
        counts.labels += merge_labels(transaction, theirs, own_name);
    }
    transaction.commit();
    return counts;
}

} // namespace auscult

// The part of Library that concerns labels and reviews.

#include "core/library/fingerprint.h"
#include "core/library/rows.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <set>

namespace auscult {

std::vector<StoredLabel> read_stored_labels(const Transaction& transaction,
                                            const std::string& fingerprint) {
    std::vector<StoredLabel> labels;
    if (transaction.version() < desk_version)
        return labels;
    for (QSqlQuery rows = transaction.run(
             "SELECT id, start_s, end_s, text, tier, low_hz, high_hz, value, author, made_at, "
             "from_file FROM labels WHERE recording = ? ORDER BY start_s, end_s, id",
             fingerprint);
         rows.next();) {
        const auto number = [&](int column) { return rows.value(column).toDouble(); };
        labels.push_back(
            {text_at(rows, 0),
             {{number(1), number(2)},
              text_at(rows, 3),
              text_at(rows, 4),
              rows.isNull(5) ? std::nullopt : std::optional(Band{number(5), number(6)}),
              number_at(rows, 7),
              text_at(rows, 8),
              text_at(rows, 9)},
             rows.value(10).toBool()});
    }
    return labels;
}

void write_row(const Transaction& transaction, const std::string& fingerprint,
               const StoredLabel& stored) {
    const Label& label = stored.label;
    const auto edge = [&](double Band::*hz) {
        return label.band ? std::optional((*label.band).*hz) : std::nullopt;
    };
    transaction.run("INSERT OR REPLACE INTO labels VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    fingerprint, stored.id, label.span.start_s, label.span.end_s, label.text,
                    label.tier, edge(&Band::low_hz), edge(&Band::high_hz), label.value,
                    label.author, label.made_at, stored.is_from_file);
}

void update_label_texts(const Transaction& transaction, const std::string& fingerprint) {
    transaction.run("UPDATE recordings SET label_texts = ifnull((SELECT group_concat(text, "
                    "char(10)) FROM (SELECT DISTINCT text FROM labels WHERE recording = ?)), '') "
                    "WHERE fingerprint = ?",
                    fingerprint, fingerprint);
}

void take_label_files(const Transaction& transaction, const Sighting& sighting) {
    const std::string& recording = sighting.fingerprint;
    if (sighting.label_files_hash.empty() ||
        transaction
                .run("UPDATE recordings SET label_files_hash = ? WHERE fingerprint = ? AND "
                     "label_files_hash != ?",
                     sighting.label_files_hash, recording, sighting.label_files_hash)
                .numRowsAffected() == 0)
        return;
    transaction.run("DELETE FROM labels WHERE recording = ? AND from_file", recording);
    // The id follows from the label, so that it is the same in every rater's library. A label that
    // was exported from here is not taken in a second time.
    const auto id_for = [](const Label& label) {
        return hash_of(fmt::format("{:.3f} {:.3f} {}\n{}", label.span.start_s, label.span.end_s,
                                   label.text, label.tier))
            .substr(0, 32);
    };
    std::set<std::string> taken;
    for (const StoredLabel& stored : read_stored_labels(transaction, recording))
        taken.insert({stored.id, id_for(stored.label)});
    for (const Label& label : sighting.labels)
        if (const std::string id = id_for(label); taken.insert(id).second)
            write_row(transaction, recording, StoredLabel{id, label, true});
    update_label_texts(transaction, recording);
}

std::vector<Review> read_reviews(const Transaction& transaction, const std::string& fingerprint) {
    std::vector<Review> reviews;
    if (transaction.version() == 0)
        return reviews;
    QSqlQuery rows = transaction.run(
        "SELECT proposed_kind, proposed_start_s, proposed_end_s, kind, start_s, end_s, accepted, "
        "author, made_at FROM reviews WHERE recording = ? ORDER BY start_s",
        fingerprint);
    const auto span = [&](int column) {
        return TimeSpan{rows.value(column).toDouble(), rows.value(column + 1).toDouble()};
    };
    const auto kind = [&](int column) {
        if (const auto known = finding_kind_called(text_at(rows, column)))
            return *known;
        throw Error(filled(Text::tr("the library holds an unknown kind of finding: {}"),
                           text_at(rows, column)));
    };
    while (rows.next())
        reviews.push_back({kind(0), span(1), kind(3), span(4), rows.value(6).toBool(),
                           text_at(rows, 7), text_at(rows, 8)});
    return reviews;
}

void write_row(const Transaction& transaction, const std::string& fingerprint,
               const Review& review) {
    transaction.run("INSERT OR REPLACE INTO reviews VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    fingerprint, std::string(id_of(review.proposed_kind)),
                    review.proposed_span.start_s, review.proposed_span.end_s,
                    std::string(id_of(review.kind)), review.span.start_s, review.span.end_s,
                    review.is_accepted, review.author, review.made_at);
}

std::vector<StoredLabel> Library::labels_of(const std::string& fingerprint) const {
    return read_stored_labels(Transaction(file_, reading), fingerprint);
}

void Library::change_labels(const std::string& fingerprint, std::span<const StoredLabel> removed,
                            std::span<const StoredLabel> saved) const {
    const Transaction transaction(file_, writing);
    ensure_row(transaction, fingerprint);
    for (const StoredLabel& stored : removed)
        transaction.run("DELETE FROM labels WHERE recording = ? AND id = ?", fingerprint,
                        stored.id);
    for (const StoredLabel& stored : saved)
        write_row(transaction, fingerprint, stored);
    update_label_texts(transaction, fingerprint);
    transaction.commit();
}

std::vector<Review> Library::reviews_of(const std::string& fingerprint) const {
    return read_reviews(Transaction(file_, reading), fingerprint);
}

void Library::save(const std::string& fingerprint, const Review& review) const {
    const Transaction transaction(file_, writing);
    write_row(transaction, fingerprint, review);
    transaction.commit();
}

void Library::remove(const std::string& fingerprint, const Review& review) const {
    const Transaction transaction(file_, writing);
    transaction.run("DELETE FROM reviews WHERE recording = ? AND proposed_kind = ? AND "
                    "proposed_start_s = ? AND proposed_end_s = ?",
                    fingerprint, std::string(id_of(review.proposed_kind)),
                    review.proposed_span.start_s, review.proposed_span.end_s);
    transaction.commit();
}

} // namespace auscult

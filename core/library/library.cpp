#include "core/library/fingerprint.h"
#include "core/library/rows.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <QFile>
#include <QStandardPaths>

#include <unordered_map>

namespace auscult {
namespace fs = std::filesystem;
namespace {

constexpr auto select_sightings = "SELECT places.file, stamp, recording, seconds FROM places JOIN "
                                  "recordings ON recording = fingerprint WHERE ";

Sighting sighting_in(const QSqlQuery& row) {
    return {path_at(row, 0), text_at(row, 1), text_at(row, 2), row.value(3).toDouble()};
}

Entry entry_in(const QSqlQuery& row) {
    Entry entry{text_at(row, 0), path_at(row, 1), row.value(2).toDouble(), row.value(3).toBool()};
    int column = 4;
    for (std::string& text : entry.details.texts)
        text = text_at(row, column++);
    if (const auto organ = organ_called(text_at(row, 10))) {
        entry.assessment = Assessment{*organ, row.value(11).toDouble()};
        for (const std::string& id : split(text_at(row, 12), ' '))
            if (const auto kind = finding_kind_called(id))
                entry.assessment->findings.push_back(*kind);
    }
    entry.label_texts = text_at(row, 13);
    entry.index();
    return entry;
}

/// Forgets the places that no longer hold the recording, and says what the sighting is to the rest.
Arrival sort_out_places(const Transaction& transaction, const Sighting& sighting) {
    std::vector<fs::path> gone;
    bool is_known = false;
    bool has_other = false;
    for (QSqlQuery rows =
             transaction.run("SELECT file FROM places WHERE recording = ?", sighting.fingerprint);
         rows.next();) {
        const fs::path file = path_at(rows, 0);
        if (file == sighting.file)
            is_known = true;
        else if (stamp_of(file).empty())
            gone.push_back(file);
        else
            has_other = true;
    }
    for (const fs::path& file : gone)
        transaction.run("DELETE FROM places WHERE file = ?", file);
    if (is_known)
        return Arrival::known;
    return has_other ? Arrival::copy : Arrival::moved;
}

} // namespace

void write_detail(const Transaction& transaction, const std::string& fingerprint, Detail detail,
                  const std::string& text) {
    transaction.run(
        fmt::format("UPDATE recordings SET {} = ? WHERE fingerprint = ?", id_of(detail)), text,
        fingerprint);
}

bool ensure_row(const Transaction& transaction, const std::string& fingerprint) {
    return transaction.run("INSERT OR IGNORE INTO recordings (fingerprint) VALUES (?)", fingerprint)
               .numRowsAffected() > 0;
}

std::vector<Entry> read_entries(const Transaction& transaction, const std::string& fingerprint) {
    std::vector<Entry> entries;
    if (transaction.version() < desk_version)
        return entries;
    const auto select = [&](const std::string& what, const char* key, const char* ending) {
        return fingerprint.empty()
                   ? transaction.run(fmt::format("SELECT {} {}", what, ending))
                   : transaction.run(fmt::format("SELECT {} WHERE {} = ? {}", what, key, ending),
                                     fingerprint);
    };
    for (QSqlQuery rows = select(
             "fingerprint, file, seconds, listed, patient, date, organ, site, device, notes, "
             "model_organ, model_quality, model_findings, label_texts FROM recordings",
             "fingerprint", "ORDER BY id");
         rows.next();)
        entries.push_back(entry_in(rows));

    std::unordered_map<std::string_view, Entry*> by_fingerprint(entries.size());
    for (Entry& entry : entries)
        by_fingerprint[entry.fingerprint] = &entry;
    for (QSqlQuery rows = select("recording, rater, grade, made_at FROM grades", "recording", "");
         rows.next();)
        if (const auto found = by_fingerprint.find(text_at(rows, 0)); found != by_fingerprint.end())
            found->second->grades.push_back(
                {text_at(rows, 1), rows.value(2).toInt(), text_at(rows, 3)});
    for (QSqlQuery rows = select("recording, count(*) FROM places", "recording",
                                 "GROUP BY recording HAVING count(*) > 1");
         rows.next();)
        if (const auto found = by_fingerprint.find(text_at(rows, 0)); found != by_fingerprint.end())
            found->second->place_count = rows.value(1).toInt();
    return entries;
}

void write_row(const Transaction& transaction, const std::string& fingerprint, const Grade& grade) {
    transaction.run("INSERT OR REPLACE INTO grades VALUES (?, ?, ?, ?)", fingerprint, grade.rater,
                    grade.grade, grade.made_at);
}

fs::path Library::default_folder() {
    return QFile(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/auscult")
        .filesystemFileName();
}

std::vector<Entry> Library::entries() const {
    return read_entries(Transaction(file_, reading));
}

std::vector<Entry> Library::entries(std::span<const std::string> fingerprints) const {
    const Transaction transaction(file_, reading);
    std::vector<Entry> found;
    for (const std::string& fingerprint : fingerprints) {
        auto rows = read_entries(transaction, fingerprint);
        found.push_back(rows.empty() ? Entry{fingerprint, {}, 0, false} : std::move(rows.front()));
    }
    return found;
}

Entry Library::entry(const std::string& fingerprint) const {
    return entries({&fingerprint, 1}).front();
}

std::vector<Dossier> Library::dossiers() const {
    const Transaction transaction(file_, reading);
    std::vector<Dossier> all;
    for (const Entry& listed : read_entries(transaction))
        if (listed.is_listed)
            all.push_back({listed, read_stored_labels(transaction, listed.fingerprint),
                           read_reviews(transaction, listed.fingerprint)});
    return all;
}

std::map<fs::path, Sighting> Library::sightings_at(std::span<const fs::path> files) const {
    const Transaction transaction(file_, reading);
    std::map<fs::path, Sighting> sightings;
    if (transaction.version() < desk_version)
        return sightings;
    for (const fs::path& place : files)
        if (QSqlQuery row =
                transaction.run(select_sightings + std::string("places.file = ?"), place);
            row.next())
            sightings[place] = sighting_in(row);
    return sightings;
}

std::vector<Sighting> Library::sightings_of(const std::string& fingerprint) const {
    const Transaction transaction(file_, reading);
    std::vector<Sighting> sightings;
    if (transaction.version() < desk_version)
        return sightings;
    for (QSqlQuery rows =
             transaction.run(select_sightings + std::string("recording = ?"), fingerprint);
         rows.next();)
        sightings.push_back(sighting_in(rows));
    return sightings;
}

std::vector<Arrival> Library::add(std::span<const Sighting> sightings,
                                  const Details& details) const {
    const Transaction transaction(file_, writing);
    std::vector<Arrival> arrivals;
    for (const Sighting& sighting : sightings) {
        const bool is_new = ensure_row(transaction, sighting.fingerprint);
        arrivals.push_back(is_new ? Arrival::added : sort_out_places(transaction, sighting));
        transaction.run("INSERT OR REPLACE INTO places VALUES (?, ?, ?)", sighting.file,
                        sighting.fingerprint, sighting.stamp);
        transaction.run("UPDATE recordings SET listed = 1, seconds = ?, date = iif(?, ?, date), "
                        "file = iif(file IN (SELECT file FROM places WHERE recording = "
                        "fingerprint), file, ?) WHERE fingerprint = ?",
                        sighting.seconds, is_new, sighting.date, sighting.file,
                        sighting.fingerprint);
        for (const Detail detail : all_details)
            if (!details[detail].empty())
                write_detail(transaction, sighting.fingerprint, detail, details[detail]);
        take_label_files(transaction, sighting);
    }
    transaction.commit();
    return arrivals;
}

void Library::set_listed(const std::string& fingerprint, bool is_listed) const {
    const Transaction transaction(file_, writing);
    transaction.run("UPDATE recordings SET listed = ? WHERE fingerprint = ?", is_listed,
                    fingerprint);
    transaction.commit();
}

void Library::set_detail(const std::string& fingerprint, Detail detail,
                         const std::string& text) const {
    const Transaction transaction(file_, writing);
    ensure_row(transaction, fingerprint);
    write_detail(transaction, fingerprint, detail, text);
    transaction.commit();
}

void Library::set_assessment(const std::string& fingerprint, const Assessment& assessment) const {
    std::string findings;
    for (const FindingKind kind : assessment.findings)
        findings.append(id_of(kind)).append(" ");
    const Transaction transaction(file_, writing);
    transaction.run("UPDATE recordings SET model_organ = ?, model_quality = ?, model_findings = ? "
                    "WHERE fingerprint = ?",
                    std::string(id_of(assessment.organ)), assessment.quality, findings,
                    fingerprint);
    transaction.commit();
}

void Library::save(const std::string& fingerprint, const Grade& grade) const {
    const Transaction transaction(file_, writing);
    ensure_row(transaction, fingerprint);
    write_row(transaction, fingerprint, grade);
    transaction.commit();
}

void Library::remove(const std::string& fingerprint, const Grade& grade) const {
    const Transaction transaction(file_, writing);
    transaction.run("DELETE FROM grades WHERE recording = ? AND rater = ?", fingerprint,
                    grade.rater);
    transaction.commit();
}

std::optional<std::string> Library::preference(const std::string& name) const {
    const Transaction transaction(file_, reading);
    if (transaction.version() < desk_version)
        return std::nullopt;
    QSqlQuery row = transaction.run("SELECT value FROM preferences WHERE name = ?", name);
    return row.next() ? std::optional(text_at(row, 0)) : std::nullopt;
}

void Library::set_preference(const std::string& name, const std::string& value) const {
    const Transaction transaction(file_, writing);
    transaction.run("INSERT OR REPLACE INTO preferences VALUES (?, ?)", name, value);
    transaction.commit();
}

void Library::back_up(const fs::path& folder) const {
    const fs::path copy = Library(folder).file();
    if (fs::exists(copy))
        throw FileError(copy, Text::tr("there is a library here already. Back up to a new folder"));
    const Transaction transaction(file_, reading);
    if (transaction.version() == 0)
        throw FileError(file_, Text::tr("there is no library here"));
    make_parent_folder(copy);
    write_atomically(copy, [&](const fs::path& temporary) {
        create_private_file(temporary);
        fs::permissions(temporary, fs::perms::owner_read | fs::perms::owner_write);
        transaction.copy_to(temporary);
    });
}

} // namespace auscult

#include "core/library/library.h"

#include "core/support/error.h"
#include "core/support/files.h"

#include <QFile>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QStandardPaths>
#include <QUuid>
#include <QVariant>

namespace auscult {
namespace {

/// Entry N takes a library from version N to N + 1. Released entries never change.
constexpr std::array migrations{
    "CREATE TABLE reviews (recording TEXT NOT NULL, proposed_kind TEXT NOT NULL, "
    "proposed_start_s REAL NOT NULL, proposed_end_s REAL NOT NULL, kind TEXT NOT NULL, "
    "start_s REAL NOT NULL, end_s REAL NOT NULL, accepted INTEGER NOT NULL, author TEXT NOT NULL, "
    "made_at TEXT NOT NULL, PRIMARY KEY (recording, proposed_kind, proposed_start_s, "
    "proposed_end_s))"};

QString sql_text(std::string_view text) {
    // Never a null string, which would be bound as NULL.
    return "" + QString::fromUtf8(text.data(), std::ssize(text));
}

/// Rolls back unless committed.
class Transaction {
public:
    enum class Purpose { reading, writing };

    Transaction(std::filesystem::path file, Purpose purpose) : file_(std::move(file)) {
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", connection_.name);
        database.setDatabaseName(QFile(std::filesystem::absolute(file_)).fileName());
        if (!database.open())
            fail(database.lastError());
        run(purpose == Purpose::writing ? "BEGIN IMMEDIATE" : "BEGIN");
        QSqlQuery answer = run("PRAGMA user_version");
        version_ = answer.next() ? answer.value(0).toUInt() : 0;
        if (version_ > migrations.size())
            throw FileError(file_, "the library needs a newer Auscult, and was left as it is");
        for (; purpose == Purpose::writing && version_ < migrations.size(); ++version_) {
            answer.finish();
            run(migrations[version_]);
            run(QString("PRAGMA user_version = %1").arg(version_ + 1));
        }
    }

    [[nodiscard]] bool has_tables() const { return version_ > 0; }

    QSqlQuery run(const QString& statement, const QVariantList& values = {}) const {
        QSqlQuery query(QSqlDatabase::database(connection_.name));
        if (!query.prepare(statement))
            fail(query.lastError());
        for (const QVariant& value : values)
            query.addBindValue(value);
        if (!query.exec())
            fail(query.lastError());
        return query;
    }

    void commit() const { run("COMMIT"); }

private:
    struct Connection {
        QString name = QUuid::createUuid().toString();
        ~Connection() { QSqlDatabase::removeDatabase(name); }
    };

    [[noreturn]] void fail(const QSqlError& error) const {
        throw FileError(file_, "the library cannot be used: " + error.databaseText().toStdString());
    }

    std::filesystem::path file_;
    Connection connection_;
    std::size_t version_ = 0;
};

QVariantList key_of(const std::string& fingerprint, const Review& review) {
    return {sql_text(fingerprint), sql_text(id_of(review.proposed_kind)),
            review.proposed_span.start_s, review.proposed_span.end_s};
}

} // namespace

std::filesystem::path Library::default_folder() {
    return QFile(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/auscult")
        .filesystemFileName();
}

std::vector<Review> Library::reviews_of(const std::string& fingerprint) const {
    std::vector<Review> reviews;
    if (!std::filesystem::exists(file_))
        return reviews;
    const Transaction transaction(file_, Transaction::Purpose::reading);
    if (!transaction.has_tables())
        return reviews;
    QSqlQuery rows = transaction.run(
        "SELECT proposed_kind, proposed_start_s, proposed_end_s, kind, start_s, end_s, accepted, "
        "author, made_at FROM reviews WHERE recording = ? ORDER BY start_s",
        {sql_text(fingerprint)});
    const auto text = [&](int column) { return rows.value(column).toString().toStdString(); };
    const auto span = [&](int column) {
        return TimeSpan{rows.value(column).toDouble(), rows.value(column + 1).toDouble()};
    };
    const auto kind = [&](int column) {
        const auto* const id = std::ranges::find(finding_kind_ids, text(column));
        if (id == finding_kind_ids.end())
            throw FileError(file_, "it holds an unknown kind of finding: " + text(column));
        return static_cast<FindingKind>(id - finding_kind_ids.begin());
    };
    while (rows.next())
        reviews.push_back(
            {kind(0), span(1), kind(3), span(4), rows.value(6).toBool(), text(7), text(8)});
    return reviews;
}

void Library::save(const std::string& fingerprint, const Review& review) const {
    make_parent_folder(file_);
    // SQLite would make it readable by all. It fails, harmlessly, if the file is there.
    std::ignore =
        QFile(file_).open(QFile::WriteOnly | QFile::NewOnly, QFile::ReadOwner | QFile::WriteOwner);
    const Transaction transaction(file_, Transaction::Purpose::writing);
    transaction.run("INSERT OR REPLACE INTO reviews VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    key_of(fingerprint, review) +
                        QVariantList{sql_text(id_of(review.kind)), review.span.start_s,
                                     review.span.end_s, review.is_accepted, sql_text(review.author),
                                     sql_text(review.made_at)});
    transaction.commit();
}

void Library::remove(const std::string& fingerprint, const Review& review) const {
    if (!std::filesystem::exists(file_))
        return;
    const Transaction transaction(file_, Transaction::Purpose::writing);
    transaction.run("DELETE FROM reviews WHERE recording = ? AND proposed_kind = ? AND "
                    "proposed_start_s = ? AND proposed_end_s = ?",
                    key_of(fingerprint, review));
    transaction.commit();
}

} // namespace auscult

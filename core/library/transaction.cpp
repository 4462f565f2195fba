#include "core/library/transaction.h"

#include "core/library/schema.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <QFile>
#include <QSqlDatabase>
#include <QSqlError>
#include <QUuid>

namespace auscult {

void create_private_file(const std::filesystem::path& file) {
    make_parent_folder(file);
    std::ignore =
        QFile(file).open(QFile::WriteOnly | QFile::NewOnly, QFile::ReadOwner | QFile::WriteOwner);
}

Transaction::Connection::~Connection() {
    QSqlDatabase::removeDatabase(name);
}

Transaction::Transaction(std::filesystem::path file, Purpose purpose)
    : file_(std::move(file)), connection_{QUuid::createUuid().toString()} {
    if (std::error_code error; purpose == Purpose::writing)
        create_private_file(file_); // SQLite would make it readable by all
    else if (!std::filesystem::exists(file_, error))
        return;
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", connection_.name);
    database.setDatabaseName(QFile(std::filesystem::absolute(file_)).fileName());
    database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=30000");
    if (!database.open())
        fail(database.lastError());
    run(purpose == Purpose::writing ? "BEGIN IMMEDIATE" : "BEGIN");
    if (QSqlQuery answer = run("PRAGMA user_version"); answer.next())
        version_ = answer.value(0).toUInt();
    if (version_ > migrations.size())
        throw FileError(file_,
                        Text::tr("the library needs a newer Auscult, and was left as it is"));
    for (; purpose == Purpose::writing && version_ < migrations.size(); ++version_) {
        for (const std::string& statement : split(migrations[version_], ';'))
            run(statement);
        run(fmt::format("PRAGMA user_version = {}", version_ + 1));
    }
}

void Transaction::copy_to(const std::filesystem::path& file) const {
    commit();
    run("VACUUM INTO ?", std::filesystem::absolute(file).string());
}

QVariant Transaction::bound(const std::string& text) {
    // Never a null string, which would be bound as NULL.
    return QString("" + QString::fromStdString(text));
}

QVariant Transaction::bound(const std::filesystem::path& file) {
    return QByteArray::fromStdString(file.string());
}

QSqlQuery Transaction::run_with(const std::string& statement, const QVariantList& values) const {
    QSqlQuery query(QSqlDatabase::database(connection_.name));
    query.setForwardOnly(true);
    if (!query.prepare(QString::fromStdString(statement)))
        fail(query.lastError());
    for (const QVariant& value : values)
        query.addBindValue(value);
    if (!query.exec())
        fail(query.lastError());
    return query;
}

void Transaction::fail(const QSqlError& error) const {
    throw FileError(file_, filled(Text::tr("the library cannot be used: {}"),
                                  error.databaseText().toStdString()));
}

} // namespace auscult

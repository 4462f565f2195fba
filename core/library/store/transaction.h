#pragma once

#include "core/library/store/library.h"

#include <QSqlQuery>
#include <QVariant>

namespace auscult {

class Transaction;

/// The answer to a statement. It must not outlive its transaction.
class Rows {
public:
    Rows(const Transaction& transaction, QSqlQuery query)
        : transaction_(transaction), query_(std::move(query)) {}

    /// False after the last row. Unlike QSqlQuery::next(), it throws if a row cannot be read.
    [[nodiscard]] bool next();

    [[nodiscard]] std::string text(int column) const {
        return query_.value(column).toString().toStdString();
    }
    [[nodiscard]] std::filesystem::path path(int column) const {
        return query_.value(column).toByteArray().toStdString();
    }
    [[nodiscard]] double number(int column) const { return query_.value(column).toDouble(); }
    [[nodiscard]] int integer(int column) const { return query_.value(column).toInt(); }
    [[nodiscard]] bool flag(int column) const { return integer(column) != 0; }
    /// What `read`, one of the above, gives unless the value is NULL.
    template <typename Value>
    [[nodiscard]] std::optional<Value> optional(Value (Rows::*read)(int) const, int column) const {
        return query_.isNull(column) ? std::nullopt : std::optional((this->*read)(column));
    }

    [[nodiscard]] int changed_count() const { return query_.numRowsAffected(); }
    [[nodiscard]] int inserted_id() const { return query_.lastInsertId().toInt(); }

private:
    const Transaction& transaction_;
    QSqlQuery query_;
};

/// A connection to the library, in a transaction that rolls back unless committed. Only the
/// library's own sources include this. Failures throw a FileError.
class Transaction {
public:
    /// Reading changes nothing. Reading all checks the whole file first, as the first write does.
    /// Writing makes the library, or brings it up to date.
    enum class Purpose { reading, reading_all, writing };

    Transaction(const Library& library, Purpose purpose);

    /// 0 if there is no library yet.
    [[nodiscard]] std::size_t version() const { return version_; }

    /// Text is bound as text, a path as its bytes, and an empty optional as NULL.
    template <typename... Values>
    Rows run(const std::string& statement, const Values&... values) const {
        return run_with(statement, {bound(values)...});
    }

    /// As run(), for a statement with no answer that may be repeated many times.
    template <typename... Values>
    void change(const std::string& statement, const Values&... values) const {
        auto kept = prepared_.find(statement);
        if (kept == prepared_.end())
            kept = prepared_.emplace(statement, prepared(statement)).first;
        execute(kept->second, {bound(values)...});
    }

    void commit() const { run("COMMIT"); }
    /// Also rebuilds the file, so that its free pages keep nothing that was deleted.
    void commit_and_compact() const;

    /// Ends the transaction, and writes a whole copy of the library to an empty file.
    void copy_to(const std::filesystem::path& file) const;

    [[noreturn]] void fail(const QSqlError& error) const;

private:
    struct Connection {
        QString name;
        ~Connection();
    };

    static QVariant bound(const std::string& text);
    static QVariant bound(const std::filesystem::path& file);
    static QVariant bound(double number) { return number; }
    static QVariant bound(std::integral auto number) { return static_cast<qlonglong>(number); }
    template <typename Value>
    static QVariant bound(const std::optional<Value>& value) {
        return value ? bound(*value) : QVariant();
    }

    [[nodiscard]] QSqlQuery prepared(const std::string& statement) const;
    void execute(QSqlQuery& query, const QVariantList& values) const;
    Rows run_with(const std::string& statement, const QVariantList& values) const;
    void run_each(std::string_view statements) const;
    void check_for_damage() const;
    [[noreturn]] void fail_as_damaged(const std::string& cause) const;

    Library library_;
    Connection connection_;
    std::size_t version_ = 0;
    mutable std::map<std::string, QSqlQuery> prepared_; ///< They end before the connection does.
};

} // namespace auscult

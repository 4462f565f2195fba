#pragma once

#include <QSqlQuery>
#include <QVariant>

#include <filesystem>
#include <optional>

namespace auscult {

/// A connection to the library, in a transaction that rolls back unless committed. Only the
/// library's own sources include this. Failures throw a FileError.
class Transaction {
public:
    /// Writing makes the library, or brings it up to date. Reading changes nothing.
    enum class Purpose { reading, writing };

    Transaction(std::filesystem::path file, Purpose purpose);

    /// 0 if there is no library yet.
    [[nodiscard]] std::size_t version() const { return version_; }

    /// Text is bound as text, a path as its bytes, and an empty optional as NULL.
    template <typename... Values>
    QSqlQuery run(const std::string& statement, const Values&... values) const {
        return run_with(statement, {bound(values)...});
    }

    void commit() const { run("COMMIT"); }

    /// Ends the transaction, and writes a whole copy of the library to an empty file.
    void copy_to(const std::filesystem::path& file) const;

private:
    struct Connection {
        QString name;
        ~Connection();
    };

    static QVariant bound(const std::string& text);
    static QVariant bound(const std::filesystem::path& file);
    static QVariant bound(double number) { return number; }
    static QVariant bound(std::integral auto number) { return static_cast<qlonglong>(number); }
    static QVariant bound(std::optional<double> number) { return number ? *number : QVariant(); }

    QSqlQuery run_with(const std::string& statement, const QVariantList& values) const;
    [[noreturn]] void fail(const QSqlError& error) const;

    std::filesystem::path file_;
    Connection connection_;
    std::size_t version_ = 0;
};

[[nodiscard]] inline std::string text_at(const QSqlQuery& row, int column) {
    return row.value(column).toString().toStdString();
}

[[nodiscard]] inline std::filesystem::path path_at(const QSqlQuery& row, int column) {
    return row.value(column).toByteArray().toStdString();
}

[[nodiscard]] inline std::optional<double> number_at(const QSqlQuery& row, int column) {
    return row.isNull(column) ? std::nullopt : std::optional(row.value(column).toDouble());
}

/// Makes the file, if it is not there, so that only its owner can read it.
void create_private_file(const std::filesystem::path& file);

} // namespace auscult

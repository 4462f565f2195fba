#pragma once

#include <QString>

namespace auscult::ui {

/// While it lives, the core's log goes to a file that a user may send. Of Qt's own warnings it
/// notes only the category, since their text can name a file.
class LogFile {
public:
    explicit LogFile(QString file);
    ~LogFile();
    LogFile(const LogFile&) = delete;
    LogFile& operator=(const LogFile&) = delete;

    [[nodiscard]] const QString& file() const { return file_; }
    [[nodiscard]] QString text() const;

private:
    QString file_;
    QString outer_file_; ///< That of an earlier LogFile, which takes over again after this one.
};

} // namespace auscult::ui

#include "ui/state/log_file.h"

#include "core/support/log.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QLoggingCategory>
#include <QThread>

#include <mutex>

namespace auscult::ui {
namespace {

/// Qt's message handler is a plain function, so it can reach only static storage.
class LogSink {
public:
    static LogSink& instance() {
        static LogSink sink;
        return sink;
    }

    QString exchange_file(const QString& file) {
        const std::scoped_lock lock(mutex_);
        return std::exchange(file_, file);
    }

private:
    LogSink() : next_(qInstallMessageHandler(handle)) {
        QLoggingCategory::setFilterRules(QString("%1.info=true").arg(log_category));
    }
    ~LogSink() { qInstallMessageHandler(next_); }

    static void handle(QtMsgType type, const QMessageLogContext& context, const QString& text) {
        const QLatin1String category(context.category);
        const bool is_ours = category == QLatin1String(log_category);
        if (is_ours || (type != QtDebugMsg && type != QtInfoMsg))
            instance().append(is_ours ? text : QString("a warning from Qt, in %1").arg(category));
        if (!is_ours || type != QtInfoMsg)
            instance().next_(type, context, text);
    }

    void append(const QString& line) {
        constexpr qint64 most_bytes = 200'000;
        const std::scoped_lock lock(mutex_);
        QFile file(file_);
        if (file_.isEmpty() || !file.open(QFile::ReadWrite))
            return;
        if (file.size() > most_bytes) { // the later half is kept
            file.seek(file.size() - most_bytes / 2);
            file.readLine();
            const QByteArray kept = file.readAll();
            file.resize(0);
            file.write(kept);
        }
        file.seek(file.size());
        file.write(
            (QDateTime::currentDateTimeUtc().toString(Qt::ISODate) + "  " + line + '\n').toUtf8());
    }

    QtMessageHandler next_;
    std::mutex mutex_;
    QString file_;
};

} // namespace

LogFile::LogFile(QString file)
    : file_(std::move(file)), outer_file_(LogSink::instance().exchange_file(file_)) {
    QDir().mkpath(QFileInfo(file_).path());
    log_event(QString("Auscult %1 started: Qt %2, %3, %4, %5 cores")
                  .arg(QCoreApplication::applicationVersion(), qVersion(),
                       QSysInfo::prettyProductName(), QSysInfo::currentCpuArchitecture())
                  .arg(QThread::idealThreadCount())
                  .toStdString());
}

LogFile::~LogFile() {
    log_event("Auscult ended");
    LogSink::instance().exchange_file(outer_file_);
}

QString LogFile::text() const {
    QFile file(file_);
    return file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace auscult::ui

#include "ui/transport/recorder.h"

#include "core/support/error.h"
#include "ui/theme/words.h"

#include <QDateTime>
#include <QDir>

namespace auscult::ui {
namespace {

QString new_file_in(const QDir& folder) {
    const QString stem = QDateTime::currentDateTime().toString("yyyy-MM-dd HH.mm.ss");
    QString name = stem + ".wav";
    for (int copy = 2; folder.exists(name); ++copy)
        name = QString("%1 (%2).wav").arg(stem).arg(copy);
    return folder.filePath(name);
}

} // namespace

Recorder::Recorder(AudioSystem& audio, const Settings& settings,
                   std::filesystem::path library_folder)
    : audio_(audio), settings_(settings), library_folder_(std::move(library_folder)) {
    ticker_.setTimerType(Qt::PreciseTimer);
    ticker_.setInterval(31); // a little over 30 frames a second
    connect(&ticker_, &QTimer::timeout, this, &Recorder::poll);
}

void Recorder::go_live() {
    if (is_recording())
        return;
    stop();
    Q_EMIT about_to_open();
    try {
        capture_ = std::make_unique<Capture>(audio_.open_input(settings_.input().toStdString()));
        ticker_.start();
    } catch (const Error& error) {
        Q_EMIT trouble(Words::sentence(error.what()));
    }
    Q_EMIT changed();
}

void Recorder::record() {
    if (!is_live())
        go_live();
    if (!is_live() || is_recording())
        return;
    try {
        const auto file = to_path(new_file_in(settings_.recordings_folder()));
        note_.emplace(library_folder_, file);
        capture_->start_recording(file);
        file_ = file;
    } catch (const Error& error) {
        note_.reset();
        Q_EMIT trouble(Words::sentence(error.what()));
    }
    Q_EMIT changed();
}

void Recorder::stop() {
    if (!is_live())
        return;
    capture_->stop_recording();
    close(capture_->poll());
}

void Recorder::poll() {
    const CaptureNews news = capture_->poll();
    Q_EMIT heard(news);
    if (news.failure)
        close(news);
}

void Recorder::close(const CaptureNews& last_news) {
    ticker_.stop();
    capture_.reset();
    note_.reset();
    const std::filesystem::path file = std::exchange(file_, {});
    Q_EMIT changed();
    if (last_news.failure)
        Q_EMIT trouble(Words::sentence(*last_news.failure));
    if (file.empty())
        return;
    const Flaws& flaws = last_news.flaws;
    if (!flaws.clipped.empty())
        Q_EMIT trouble(tr("The recording clipped in %n place(s), and clipping sounds like "
                          "crackles. Lower the stethoscope's volume.",
                          nullptr, static_cast<int>(flaws.clipped.size())));
    if (!flaws.gaps_s.empty())
        Q_EMIT trouble(tr("The recording has %n gap(s) where sound was lost.", nullptr,
                          static_cast<int>(flaws.gaps_s.size())));
    Q_EMIT saved(file);
}

} // namespace auscult::ui

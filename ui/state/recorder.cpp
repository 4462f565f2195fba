#include "ui/state/recorder.h"

#include "core/support/error.h"
#include "ui/state/words.h"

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
    } catch (const Error& thrown) {
        Q_EMIT error(Words::sentence(thrown.what()));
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
    } catch (const Error& thrown) {
        note_.reset();
        Q_EMIT error(Words::sentence(thrown.what()));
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
    const CaptureStatus status = capture_->poll();
    Q_EMIT heard(status);
    if (status.failure)
        close(status);
}

void Recorder::close(const CaptureStatus& last_status) {
    ticker_.stop();
    capture_.reset();
    note_.reset();
    const std::filesystem::path file = std::exchange(file_, {});
    Q_EMIT changed();
    if (last_status.failure)
        Q_EMIT error(Words::sentence(*last_status.failure));
    if (file.empty())
        return;
    const Flaws& flaws = last_status.flaws;
    if (!flaws.clipped.empty())
        Q_EMIT error(tr("The recording clipped in %n place(s), and clipping sounds like "
                        "crackles. Lower the stethoscope's volume.",
                        nullptr, static_cast<int>(flaws.clipped.size())));
    if (!flaws.gaps_s.empty())
        Q_EMIT error(tr("The recording has %n gap(s) where sound was lost.", nullptr,
                        static_cast<int>(flaws.gaps_s.size())));
    Q_EMIT saved(file);
}

} // namespace auscult::ui

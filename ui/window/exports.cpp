#include "ui/window/exports.h"

#include "core/audio/sound_writer.h"
#include "core/support/files.h"
#include "ui/theme/words.h"
#include "ui/window/workstation.h"

#include <QFileDialog>

namespace auscult::ui {

Exports::Exports(Workstation& station, QWidget& window) : station_(station), window_(window) {
    connect(&worker_, &Worker::failed, &station, &Workstation::trouble);
}

void Exports::export_track() {
    const Session& session = station_.session;
    const Track track = session.track();
    if (track != Track::original && !session.tracks().is_denoised()) {
        Q_EMIT station_.trouble(
            tr("This track cannot be exported until the recording is denoised."));
        return;
    }
    const QString method = QString::fromStdString(session.method().id);
    const std::array<QString, 3> endings{"-original", '-' + method, '-' + method + "-removed"};
    // Taken now, since the session may move on while the dialog is open.
    const Mix sound = session.mix(track);
    const bool as_float = session.recording()->has_float_samples;
    if (const auto file =
            ask_for_file(tr("Export %1").arg(Words::name(track)),
                         endings[static_cast<int>(track)] + ".wav", tr("WAV sound (*.wav)")))
        write(*file, [=] { write_wav(*file, sound.render(), as_float); });
}

void Exports::export_view(QWidget& view) {
    const QImage image = view.grab().toImage();
    if (const auto file = ask_for_file(tr("Export the view"), ".png", tr("PNG image (*.png)")))
        write(*file, [=] {
            write_atomically(*file, [&](const std::filesystem::path& temporary) {
                if (!image.save(to_text(temporary), "PNG"))
                    throw std::system_error(errno, std::generic_category());
            });
        });
}

std::optional<std::filesystem::path>
Exports::ask_for_file(const QString& title, const QString& ending, const QString& filter) {
    const QString stem = station_.recorder.is_live()
                             ? tr("live")
                             : QFileInfo(station_.session.name()).completeBaseName();
    QFileDialog dialog(&window_, title, station_.settings.last_folder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending.section('.', -1));
    dialog.selectFile(stem + ending);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;

    const auto file = to_path(dialog.selectedFiles().constFirst());
    const auto is_file = [&](const Playlist::Item& item) { return is_same_file(item.file, file); };
    if (std::ranges::any_of(station_.playlist.items(), is_file) ||
        is_same_file(station_.recorder.file(), file)) {
        Q_EMIT station_.trouble(
            tr("%1 is an open recording, and was left as it is. Export under another name.")
                .arg(to_text(file)));
        return std::nullopt;
    }
    station_.settings.set_last_folder(to_text(file.parent_path()));
    return file;
}

void Exports::write(const std::filesystem::path& file, std::function<void()> writer) {
    worker_.enqueue(
        [file, writer = std::move(writer)](Progress&) {
            writer();
            return to_text(file);
        },
        [this](const QString& name) { Q_EMIT station_.news(tr("Exported to %1").arg(name)); });
}

} // namespace auscult::ui

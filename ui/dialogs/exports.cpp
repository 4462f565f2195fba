#include "ui/dialogs/exports.h"

#include "core/audio/sound_writer.h"
#include "core/labels/label_files.h"
#include "core/library/intake.h"
#include "core/report/report.h"
#include "core/support/files.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/sheet.h"

#include <QCheckBox>
#include <QDateTime>
#include <QFileDialog>

namespace auscult::ui {

Exports::Exports(Workstation& station, QWidget& window)
    : station_(station), window_(window), worker_(station.pool, Lane::storage, "exporting"),
      report_worker_(station.pool, Lane::compute, "writing a report") {
    connect(&report_worker_, &Worker::failed, &station.notices, &Notices::error);
    connect(&worker_, &Worker::failed, &station.notices, &Notices::error);
}

void Exports::export_track() {
    const Session& session = station_.session;
    const Track track = session.track();
    if (track != Track::original && !session.tracks().is_denoised()) {
        Q_EMIT station_.notices.error(
            tr("This track cannot be exported until the recording is denoised."));
        return;
    }
    const QString method = to_text(session.method().id);
    const std::array<QString, 3> endings{"-original", '-' + method, '-' + method + "-removed"};
    // Taken now, since the session may move on while the dialog is open.
    const Mix sound = session.mix(track);
    const bool as_float = session.recording()->has_float_samples;
    if (const auto target =
            ask_for_file(tr("Export %1").arg(Words::name(track)),
                         stem() + endings[static_cast<int>(track)], {tr("WAV sound") + " (*.wav)"}))
        write(target->file, [=](Progress&) {
            write_wav(target->file, sound.render(), as_float);
            return QString();
        });
}

void Exports::export_view(QWidget& view) {
    const QImage image = view.grab().toImage();
    if (const auto target =
            ask_for_file(tr("Export the view"), stem(), {tr("PNG image") + " (*.png)"}))
        write(target->file, [=](Progress&) {
            write_atomically(target->file, [&](const std::filesystem::path& temporary) {
                if (!image.save(to_text(temporary), "PNG"))
                    throw std::system_error(errno, std::generic_category());
            });
            return QString();
        });
}

void Exports::export_labels() {
    LabelSet set{{}, station_.timeline.whole().end_s};
    for (const StoredLabel& stored : station_.annotations.labels())
        set.labels.push_back(stored.label);
    QStringList filters;
    for (const LabelFormat& format : label_formats())
        filters << to_text(format.name + " (*" + format.extension + ')');
    const auto target = ask_for_file(tr("Export labels"), stem() + "-labels", filters);
    if (!target)
        return;
    const LabelFormat* format = &label_formats()[target->filter_index];
    // An ending that was typed outweighs a filter that was left as it came.
    if (const LabelFormat* const typed = label_format_for(target->file);
        typed != nullptr && typed->extension != format->extension)
        format = typed;
    write(target->file, [=](Progress&) {
        const std::size_t left_out = write_labels(target->file, *format, set);
        return left_out > 0
                   ? tr("Labels that this format cannot hold were left out: %1.").arg(left_out)
                   : QString();
    });
}

void Exports::export_report() {
    const Session& session = station_.session;
    ReportOrder order{*station_.library.find_full(station_.annotations.entry()->fingerprint),
                      session.organ(),
                      &session.method(),
                      session.strength(),
                      station_.timeline.view(),
                      {},
                      station_.library.is_blind(),
                      station_.library.rater(),
                      session.is_organ_in_doubt()};
    const auto recording = session.recording();
    const auto omissions = ask_for_omissions(tr("Report"));
    if (!omissions)
        return;
    order.omissions = *omissions;
    const auto target = ask_for_file(tr("Report"), omissions->files ? tr("report") : stem(),
                                     {tr("PDF page") + " (*.pdf)"});
    if (!target)
        return;
    Q_EMIT station_.notices.notice(tr("Writing the report…"));
    write(
        target->file,
        [=, models = station_.models.store()](Progress& progress) {
            write_report(target->file, *recording, order, *models, progress);
            return QString();
        },
        &report_worker_);
}

void Exports::export_library() {
    const auto omissions = ask_for_omissions(tr("Export the library"));
    if (!omissions)
        return;
    if (const auto target = ask_for_file(tr("Export the library"), "auscult-export",
                                         {tr("Everything, for merging") + " (*.json)",
                                          tr("Grades, for a spreadsheet") + " (*.csv)"}))
        write(target->file,
              [=, library = station_.library.store(), rater = station_.library.rater()](Progress&) {
                  auscult::export_library(library, target->file, rater, *omissions);
                  return QString();
              });
}

void Exports::back_up_library() {
    const QString parent = QFileDialog::getExistingDirectory(&window_, tr("Back up the library"),
                                                             station_.settings.last_folder());
    if (parent.isEmpty())
        return;
    const auto folder =
        to_path(parent + "/auscult-" + QDateTime::currentDateTime().toString("yyyy-MM-dd-HHmmss"));
    write(folder, [folder, library = station_.library.store()](Progress&) {
        library.back_up(folder);
        return tr("The sound files are not part of it.");
    });
}

std::optional<Omissions> Exports::ask_for_omissions(const QString& title) {
    Sheet sheet(title, &window_);
    sheet.say(tr("Leave out anything that should not travel with it:"));
    const auto offer = [&](const QString& text, bool& is_omitted) {
        auto* const box = new QCheckBox(text);
        box->setChecked(is_omitted);
        connect(box, &QCheckBox::toggled, box,
                [&is_omitted](bool checked) { is_omitted = checked; });
        sheet.add(box);
    };
    offer(tr("Leave out patient codes"), omissions_.patient);
    offer(tr("Leave out dates"), omissions_.dates);
    offer(tr("Leave out notes"), omissions_.notes);
    offer(tr("Leave out file names"), omissions_.files);
    return sheet.ask() ? std::optional(omissions_) : std::nullopt;
}

QString Exports::stem() const {
    return station_.recorder.is_live() ? tr("live")
                                       : QFileInfo(station_.session.name()).completeBaseName();
}

bool Exports::is_original(const std::filesystem::path& file) const {
    std::error_code error;
    if (!std::filesystem::exists(file, error))
        return false;
    std::vector originals{station_.recorder.file()};
    if (const auto& recording = station_.session.recording();
        recording && !recording->file.empty()) {
        originals.push_back(recording->file);
        std::ranges::copy(label_files_beside(recording->file), std::back_inserter(originals));
    }
    for (const Entry* const entry : station_.playlist.in_scope())
        originals.push_back(station_.playlist.file_of(*entry));
    return std::ranges::any_of(originals,
                               [&](const auto& other) { return is_same_file(other, file); });
}

std::optional<Exports::Target> Exports::ask_for_file(const QString& title, const QString& name,
                                                     const QStringList& filters) {
    QFileDialog dialog(&window_, title, station_.settings.last_folder());
    const auto take_suffix = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section('.', -1).chopped(1));
    };
    connect(&dialog, &QFileDialog::filterSelected, &dialog, take_suffix);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    take_suffix(filters.first());
    dialog.selectFile(name + '.' + dialog.defaultSuffix());
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    const auto file = to_path(dialog.selectedFiles().constFirst());
    if (is_original(file)) {
        refuse(file);
        return std::nullopt;
    }
    station_.settings.set_last_folder(to_text(file.parent_path()));
    return Target{file, std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter()))};
}

void Exports::write(const std::filesystem::path& file, std::function<QString(Progress&)> writer,
                    Worker* worker) {
    const auto start = [this, file, writer = std::move(writer), worker](bool is_recording) {
        if (is_recording)
            return refuse(file);
        (worker != nullptr ? *worker : worker_)
            .enqueue(writer, [this, file](const QString& remark) {
                Q_EMIT station_.notices.notice(
                    (tr("Exported to %1").arg(to_text(file)) + '\n' + remark).trimmed());
            });
    };
    // Asked in turn with the edits, so that an export of the library has them all.
    station_.library.ask(
        [file](const Library& library) {
            std::error_code error;
            return exists(file, error) &&
                   !library.sightings_at(std::array{place_of(file), canonical(file, error)})
                        .empty();
        },
        this, start);
}

void Exports::refuse(const std::filesystem::path& file) {
    Q_EMIT station_.notices.error(
        tr("%1 is an original, and was left as it is. Export under another name.")
            .arg(to_text(file)));
}

} // namespace auscult::ui

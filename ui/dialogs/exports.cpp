#include "ui/dialogs/exports.h"

#include "core/audio/sound_writer.h"
#include "core/labels/label_files.h"
#include "core/library/intake.h"
#include "core/report/descriptions.h"
#include "core/report/examination_report.h"
#include "core/report/report.h"
#include "core/report/share.h"
#include "core/support/files.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/sheet.h"

#include <QCheckBox>
#include <QDateTime>
#include <QFileDialog>
#include <QRegularExpression>

namespace auscult::ui {

Exports::Exports(Workstation& station, QWidget& window)
    : station_(station), window_(window), worker_(station.pool, Lane::storage, "exporting"),
      report_worker_(station.pool, Lane::compute, "writing a report") {
    connect(&report_worker_, &Worker::failed, &station.notices, &Notices::error);
    connect(&worker_, &Worker::failed, &station.notices, &Notices::error);
}

void Exports::export_track(TimeSpan span) {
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
    const QString part =
        span.empty() ? QString()
                     : QString("-%1-%2s").arg(span.start_s, 0, 'f', 2).arg(span.end_s, 0, 'f', 2);
    if (const auto target =
            ask_for_file(tr("Export %1").arg(Words::name(track)),
                         stem() + endings[static_cast<int>(track)] + part,
                         {tr("WAV sound") + " (*.wav)", tr("FLAC sound") + " (*.flac)",
                          tr("MP3 sound, which loses detail") + " (*.mp3)"}))
        write(target->file, [=](Progress&) {
            write_sound(target->file, span.empty() ? sound.render() : sound.render(span), as_float);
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

void Exports::export_examination(const QString& title, const QString& filter,
                                 const Omissions& omissions, const ExaminationWriter& writer) {
    const Session& session = station_.session;
    const ShownVisits& visits = station_.visits;
    std::vector<const Entry*> takes = visits.is_shown() ? visits.columns().front().visit.takes
                                                        : std::vector{station_.playlist.current()};
    if (visits.is_shown() && visits.columns().front().is_one_recording &&
        visits.chosen() != nullptr)
        takes = {visits.chosen()};
    const VisitKey visit = VisitKey::of(*takes.front());
    std::vector<std::function<TakeOrder()>> orders;
    orders.reserve(takes.size());
    for (const Entry* const take : takes)
        orders.push_back(station_.playlist.order_of(*take));
    const DenoiserChoice denoiser{&session.method_for(Organ::heart),
                                  &session.method_for(Organ::lung), session.strength()};
    // A patient's code is text, and must not lead to another folder.
    const QString name =
        to_text(joined({omissions.patient ? "" : visit.patient, omissions.dates ? "" : visit.date},
                       " "))
            .replace(QRegularExpression(R"([/\\:*?"<>|\s]+|^\.)"), "-");
    const auto target = ask_for_file(title, name.isEmpty() ? tr("examination") : name, {filter});
    if (!target)
        return;
    Q_EMIT station_.notices.notice(tr("Writing %1…").arg(to_text(target->file.filename())));
    write(
        target->file,
        [=, models = station_.models.store()](Progress& progress) {
            std::vector<TakeOrder> whole;
            std::ranges::transform(orders, std::back_inserter(whole),
                                   [](const auto& order) { return order(); });
            writer(target->file, examine(visit, whole, *models, progress), denoiser, *models,
                   progress);
            return QString();
        },
        &report_worker_);
}

void Exports::share() {
    // Each time anew, so that no detail travels because it did last time.
    if (Omissions omissions = Omissions::all(); ask_for_omissions(tr("Share"), omissions))
        export_examination(
            tr("Share"), tr("Web page") + " (*.html)", omissions,
            [omissions](const auto& file, const auto& examination, const auto& denoiser,
                        const ModelStore& models, Progress& progress) {
                write_shared_page(file, examination, denoiser, omissions, models, progress);
            });
}

void Exports::export_report() {
    if (station_.visits.is_shown()) {
        if (ask_for_omissions(tr("Report"), omissions_))
            export_examination(tr("Report"), tr("PDF report") + " (*.pdf)", omissions_,
                               [omissions = omissions_, rater = station_.library.rater()](
                                   const auto& file, const auto& examination, const auto& denoiser,
                                   const ModelStore& models, Progress& progress) {
                                   write_examination_report(file, examination, denoiser, omissions,
                                                            rater, models, progress);
                               });
        return;
    }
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
    if (!ask_for_omissions(tr("Report"), omissions_))
        return;
    order.omissions = omissions_;
    const auto target = ask_for_file(tr("Report"), omissions_.files ? tr("report") : stem(),
                                     {tr("PDF report") + " (*.pdf)"});
    if (!target)
        return;
    Q_EMIT station_.notices.notice(tr("Writing %1…").arg(to_text(target->file.filename())));
    write(
        target->file,
        [=, models = station_.models.store()](Progress& progress) {
            write_report(target->file, *recording, order, *models, progress);
            return QString();
        },
        &report_worker_);
}

void Exports::export_library() {
    if (!ask_for_omissions(tr("Export the library"), omissions_))
        return;
    if (const auto target = ask_for_file(tr("Export the library"), "auscult-export",
                                         {tr("Everything, for merging") + " (*.json)",
                                          tr("Grades, for a spreadsheet") + " (*.csv)"}))
        write(target->file, [target, omissions = omissions_, library = station_.library.store(),
                             rater = station_.library.rater()](Progress&) {
            auscult::export_library(library, target->file, rater, omissions);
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

bool Exports::ask_for_omissions(const QString& title, Omissions& omissions) {
    Sheet sheet(title, &window_);
    sheet.say(tr("Leave out anything that should not travel with it:"));
    const auto offer = [&](const QString& text, bool& is_omitted) {
        auto* const box = new QCheckBox(text);
        box->setChecked(is_omitted);
        connect(box, &QCheckBox::toggled, box,
                [&is_omitted](bool checked) { is_omitted = checked; });
        sheet.add(box);
    };
    offer(tr("Leave out patient codes"), omissions.patient);
    offer(tr("Leave out dates"), omissions.dates);
    offer(tr("Leave out notes"), omissions.notes);
    offer(tr("Leave out file names"), omissions.files);
    return sheet.ask();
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

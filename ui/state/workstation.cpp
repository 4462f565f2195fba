#include "ui/state/workstation.h"

#include "core/library/site.h"
#include "ui/state/words.h"

namespace auscult::ui {

Workstation::Workstation(AudioSystem& audio_system, ModelStore::Options model_options,
                         const QString& settings_file, const std::filesystem::path& library_folder)
    : audio(audio_system), settings(settings_file), models(std::move(model_options), settings),
      library(library_folder, settings), playlist(library), annotations(library, playlist),
      library_analyser(library, playlist, models), session(models), appraiser(session, models),
      devices(audio), playback(audio, session, timeline), recorder(audio, settings, library_folder),
      listener(audio, recorder, session, playback, models, settings),
      marks(session, library, playlist), live_findings(recorder, session, models) {
    playback.set_output(settings.output());
    connect(&playlist, &Playlist::loaded, this, &Workstation::show);
    connect(&library, &LibraryModel::edited, this, &Workstation::follow_stored_organ);
    connect(&annotations, &Annotations::changed, this, &Workstation::details_changed);
    connect(&models, &Models::weights_loaded, this, [this](const QString& model) {
        for (const Method& method : methods())
            if (method.id == model.toStdString())
                session.set_method(method);
    });
    connect(&marks, &Marks::picked, &playback, &Playback::audition);
    connect_recorder();
    connect_errors();
}

void Workstation::connect_errors() {
    connect(&library, &LibraryModel::error, this, &Workstation::error);
    connect(&appraiser, &Appraiser::error, this, &Workstation::error);
    connect(&live_findings, &LiveFindings::error, this, &Workstation::error);
    connect(&models, &Models::error, this, &Workstation::error);
    connect(&playlist, &Playlist::error, this, &Workstation::error);
    connect(&devices, &DeviceList::error, this, &Workstation::error);
    connect(&playback, &Playback::error, this, &Workstation::error);
    connect(&recorder, &Recorder::error, this, &Workstation::error);
    connect(&listener, &Listener::error, this, &Workstation::error);
    for (const Worker* const worker :
         {&session.denoising(), &session.classifying(), &library_analyser.worker()})
        connect(worker, &Worker::failed, this, &Workstation::error);
    connect(&listener, &Listener::notice, this, &Workstation::notice);
    connect(&playlist.opener(), &Opener::notice, this, &Workstation::notice);
}

void Workstation::connect_recorder() {
    // Only with every device closed is one found that has just been plugged in.
    connect(&recorder, &Recorder::about_to_open, this, [this] {
        playback.pause();
        playback.set_output(settings.output());
    });
    connect(&recorder, &Recorder::changed, this, [this] {
        if (recorder.is_live())
            coming_details_[Detail::device] = recorder.format().device;
        Q_EMIT details_changed();
    });
    connect(&recorder, &Recorder::saved, this, [this](const std::filesystem::path& file) {
        if (const auto organ = chosen_organ())
            coming_details_[Detail::organ] = id_of(*organ);
        playlist.open({file}, std::exchange(coming_details_, {}));
        Q_EMIT notice(tr("Saved as %1").arg(to_text(file)));
    });
    connect(&live_findings, &LiveFindings::organ_heard, this, [this](Organ organ) {
        if (session.may_guess() && !chosen_organ())
            session.set_organ(organ, Session::OrganOrigin::guessed);
    });
}

std::optional<Organ> Workstation::chosen_organ() const {
    return session.organ_origin() == Session::OrganOrigin::chosen ? std::optional(session.organ())
                                                                  : std::nullopt;
}

void Workstation::offer_unfinished_recordings() {
    const auto files = recorder.take_unfinished();
    for (const std::filesystem::path& file : files)
        Q_EMIT error(tr("Auscult ended in the middle of a recording. What it had recorded is "
                        "safe in %1, and is now in the list.")
                         .arg(to_text(file)));
    playlist.open(files);
}

void Workstation::choose_output(const QString& name) {
    settings.set_output(name);
    playback.set_output(name);
    if (listener.is_on())
        listener.start();
}

void Workstation::warm_up() {
    library.load();
    devices.refresh();
    models.warm_up();
}

void Workstation::look_for_devices() {
    if (!recorder.is_recording())
        recorder.stop();
    playback.pause();
    playback.set_output(settings.output());
    devices.refresh();
}

const std::optional<Classification>& Workstation::classification() const {
    if (library.is_blind())
        return no_report_;
    return recorder.is_live() ? live_findings.classification() : session.classification();
}

const std::optional<Appraisal>& Workstation::appraisal() const {
    if (library.is_blind())
        return no_appraisal_;
    return recorder.is_live() ? live_findings.appraisal() : appraiser.appraisal();
}

Details Workstation::details() const {
    return recorder.is_live() || playlist.shown() == nullptr ? coming_details_
                                                             : playlist.shown()->details;
}

void Workstation::set_details(const Details& details, bool is_typed) {
    if (!recorder.is_live())
        return annotations.set_details(details, is_typed);
    coming_details_ = details;
    Q_EMIT details_changed();
}

void Workstation::choose_organ(Organ organ) {
    session.set_organ(organ);
    Details chosen = details();
    chosen[Detail::organ] = id_of(organ);
    if (const Site* const site = site_called(chosen[Detail::site]);
        site != nullptr && site->organ != organ)
        chosen[Detail::site].clear();
    set_details(chosen);
}

void Workstation::choose_site(const Site* site) {
    Details chosen = details();
    chosen[Detail::site] = site != nullptr ? site->id : "";
    if (site != nullptr) {
        session.set_organ(site->organ);
        chosen[Detail::organ] = id_of(site->organ);
    }
    set_details(chosen);
}

void Workstation::grade(int grade) {
    // A key that comes before the next recording would grade the last one again.
    if (playlist.is_loading() || !annotations.grade(grade))
        return;
    plays_on_arrival_ = true;
    if (playlist.step(1))
        return;
    plays_on_arrival_ = false;
    Q_EMIT notice(tr("Graded. That was the last recording in the list."));
}

const Site* Workstation::next_site() const {
    const Site* const site = recorder.is_live() ? nullptr : site_called(details()[Detail::site]);
    return site != nullptr ? &site_after(*site) : nullptr;
}

void Workstation::record_next_site() {
    const Site* const site = next_site();
    if (site == nullptr)
        return;
    const std::string patient = details()[Detail::patient];
    recorder.record();
    if (!recorder.is_live())
        return;
    coming_details_[Detail::patient] = patient;
    choose_site(site);
}

void Workstation::show(const Entry& entry, std::shared_ptr<const Recording> recording) {
    if (!recorder.is_recording()) {
        recorder.stop();
        coming_details_ = {};
    }
    playback.pause();
    for (const std::string& notice : recording->notices)
        Q_EMIT error(Words::sentence(recording->file.string() + ": " + notice));
    timeline.reset(recording->signal.seconds());
    show_with_organ(entry, std::move(recording));
    if (std::exchange(plays_on_arrival_, false))
        playback.play();
}

void Workstation::show_with_organ(const Entry& entry, std::shared_ptr<const Recording> recording) {
    using enum Session::OrganOrigin;
    stored_organ_ = entry.details.organ();
    std::optional<Organ> organ = stored_organ_;
    if (const Playlist::Sample* const sample = playlist.sample_of(entry);
        !organ && sample != nullptr)
        organ = sample->organ;
    // A choice that was made in an empty window is meant for the first recording.
    if (!organ && !session.recording())
        organ = chosen_organ();
    const QString name =
        to_text((recording->file.empty() ? entry.file : recording->file).filename());
    session.show(name, std::move(recording), organ.value_or(session.organ()),
                 organ ? chosen : assumed);
}

void Workstation::follow_stored_organ() {
    const Entry* const entry = playlist.shown();
    if (entry == nullptr)
        return;
    const auto organ = entry->details.organ();
    if (std::exchange(stored_organ_, organ) == organ)
        return;
    organ ? session.set_organ(*organ) : show_with_organ(*entry, session.recording());
}

} // namespace auscult::ui

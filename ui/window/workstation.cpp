#include "ui/window/workstation.h"

#include "ui/theme/words.h"

namespace auscult::ui {

Workstation::Workstation(AudioSystem& audio, ModelStore::Options model_options,
                         const QString& settings_file, const std::filesystem::path& library_folder)
    : settings(settings_file), models(std::move(model_options), settings), session(models),
      devices(audio), playback(audio, session, timeline), recorder(audio, settings, library_folder),
      listener(audio, recorder, session, playback, models, settings),
      marks(session, library_folder), live_findings(recorder, session, models) {
    playback.set_output(settings.output());

    connect(&playlist, &Playlist::loaded, this, &Workstation::show);
    connect(&session, &Session::choices_changed, this, [this] {
        // While live, the organ is chosen for the recording to come.
        if (!recorder.is_live() && !session.is_guessing())
            playlist.set_organ(session.organ(),
                               session.organ_origin() == Session::OrganOrigin::guessed);
    });
    connect_recorder();

    connect(&models, &Models::weights_loaded, this, [this](const QString& model) {
        for (const Method& method : methods())
            if (method.id == model.toStdString())
                session.set_method(method);
    });

    connect(&marks, &Marks::picked, &playback, &Playback::audition);

    connect(&marks, &Marks::trouble, this, &Workstation::trouble);
    connect(&live_findings, &LiveFindings::trouble, this, &Workstation::trouble);
    connect(&models, &Models::trouble, this, &Workstation::trouble);
    connect(&playlist, &Playlist::trouble, this, &Workstation::trouble);
    connect(&devices, &DeviceList::trouble, this, &Workstation::trouble);
    connect(&playback, &Playback::trouble, this, &Workstation::trouble);
    connect(&recorder, &Recorder::trouble, this, &Workstation::trouble);
    for (const Worker* const worker : {&session.denoising(), &session.classifying()})
        connect(worker, &Worker::failed, this, &Workstation::trouble);
}

void Workstation::connect_recorder() {
    // Only with every device closed is one found that has just been plugged in.
    connect(&recorder, &Recorder::about_to_open, this, [this] {
        playback.pause();
        playback.set_output(settings.output());
    });
    connect(&recorder, &Recorder::saved, this, [this](const std::filesystem::path& file) {
        playlist.open({file}, chosen_organ());
        Q_EMIT news(tr("Saved as %1").arg(to_text(file)));
    });
    connect(&live_findings, &LiveFindings::organ_heard, this, [this](Organ organ) {
        if (session.may_guess() && !chosen_organ())
            session.set_organ(organ, Session::OrganOrigin::guessed);
    });
    connect(&listener, &Listener::news, this, &Workstation::news);
    connect(&listener, &Listener::trouble, this, &Workstation::trouble);
}

std::optional<Organ> Workstation::chosen_organ() const {
    return session.organ_origin() == Session::OrganOrigin::chosen ? std::optional(session.organ())
                                                                  : std::nullopt;
}

void Workstation::offer_unfinished_recordings() {
    const auto files = recorder.take_unfinished();
    for (const std::filesystem::path& file : files)
        Q_EMIT trouble(tr("Auscult ended in the middle of a recording. What it had recorded is "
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

void Workstation::show(const Playlist::Item& item, std::shared_ptr<const Recording> recording) {
    if (!recorder.is_recording())
        recorder.stop();
    playback.pause();
    for (const std::string& notice : recording->notices)
        Q_EMIT trouble(Words::sentence(recording->file.string() + ": " + notice));
    timeline.reset(recording->signal.seconds());
    using enum Session::OrganOrigin;
    // A choice that was made in an empty window is meant for the first recording.
    const auto organ = item.organ || session.recording() ? item.organ : chosen_organ();
    const auto origin = item.is_organ_guessed ? guessed : chosen;
    session.show(item.name, std::move(recording), organ.value_or(session.organ()),
                 organ ? origin : assumed);
}

} // namespace auscult::ui

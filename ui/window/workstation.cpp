#include "ui/window/workstation.h"

#include "ui/theme/words.h"

namespace auscult::ui {

Workstation::Workstation(AudioSystem& audio, ModelStore::Options model_options,
                         const QString& settings_file, const std::filesystem::path& library_folder)
    : settings(settings_file), models(std::move(model_options), settings), session(models),
      devices(audio), playback(audio, session, timeline), recorder(audio, settings),
      marks(session, library_folder), live_findings(recorder, session, models) {
    playback.set_output(settings.output());

    connect(&playlist, &Playlist::loaded, this, &Workstation::show);
    connect(&session, &Session::choices_changed, this, [this] {
        // While live, the organ is chosen for the recording to come.
        if (!recorder.is_live())
            playlist.set_organ(session.organ());
    });
    connect(&recorder, &Recorder::changed, this, [this] {
        if (recorder.is_live())
            playback.pause();
    });
    connect(&recorder, &Recorder::saved, this, [this](const std::filesystem::path& file) {
        playlist.open({file});
        Q_EMIT news(tr("Saved as %1").arg(to_text(file)));
    });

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
    session.show(item.name, std::move(recording), item.organ.value_or(session.organ()));
}

} // namespace auscult::ui

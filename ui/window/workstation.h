#pragma once

#include "ui/session/live_findings.h"
#include "ui/session/marks.h"
#include "ui/session/playlist.h"
#include "ui/session/session.h"
#include "ui/session/settings.h"
#include "ui/session/timeline.h"
#include "ui/transport/device_list.h"
#include "ui/transport/listener.h"

namespace auscult::ui {

/// All the state behind the window, wired together. Widgets show it and call it; it knows none of
/// them.
class Workstation : public QObject {
    Q_OBJECT

public:
    Workstation(AudioSystem& audio, ModelStore::Options model_options, const QString& settings_file,
                const std::filesystem::path& library_folder);

    /// The slow part of starting: finds the devices and loads LibTorch, both in the background.
    void warm_up();

    /// Opens the recordings that a crash cut short, and says so.
    void offer_unfinished_recordings();

    /// For playback and live listening.
    void choose_output(const QString& name);

    /// Closes the devices that are open, as a new search needs, unless one is recording.
    void look_for_devices();

    /// Of the input while it is live, and otherwise of the recording on show.
    [[nodiscard]] const std::optional<Report>& report() const {
        return recorder.is_live() ? live_findings.report() : session.report();
    }

    Settings settings;
    Models models;
    Playlist playlist;
    Session session;
    Timeline timeline;
    DeviceList devices;
    Playback playback;
    Recorder recorder;
    Listener listener;
    Marks marks;
    LiveFindings live_findings;

Q_SIGNALS:
    void trouble(const QString& message);
    void news(const QString& message);

private:
    void connect_recorder();
    /// The one that the user chose, for a recording that is yet to come.
    [[nodiscard]] std::optional<Organ> chosen_organ() const;
    void show(const Playlist::Item& item, std::shared_ptr<const Recording> recording);
};

} // namespace auscult::ui

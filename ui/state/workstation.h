#pragma once

#include "ui/state/annotations.h"
#include "ui/state/appraiser.h"
#include "ui/state/device_list.h"
#include "ui/state/library_analyser.h"
#include "ui/state/listener.h"
#include "ui/state/live_findings.h"
#include "ui/state/marks.h"
#include "ui/state/timeline.h"

namespace auscult {
struct Site;
}

namespace auscult::ui {

/// All the state behind the window, wired together. Widgets show it and call it; it knows none of
/// them.
class Workstation : public QObject {
    Q_OBJECT

public:
    Workstation(AudioSystem& audio_system, ModelStore::Options model_options,
                const QString& settings_file, const std::filesystem::path& library_folder);

    /// The slow part of starting, in the background: the library, the devices and LibTorch.
    void warm_up();
    /// Opens the recordings that a crash cut short, and says so.
    void offer_unfinished_recordings();
    /// For playback and live listening.
    void choose_output(const QString& name);
    /// Closes the devices that are open, as a new search needs, unless one is recording.
    void look_for_devices();

    // These are of the input while it is live, and otherwise of the recording on show.
    /// None when blind.
    [[nodiscard]] const std::optional<Classification>& classification() const;
    /// None when blind.
    [[nodiscard]] const std::optional<Appraisal>& appraisal() const;
    [[nodiscard]] Details details() const;
    void set_details(const Details& details, bool is_typed = false);
    void choose_organ(Organ organ);
    /// Null for none.
    void choose_site(const Site* site);

    /// Grades the recording on show, and plays the next.
    void grade(int grade);
    /// The one after that of the recording on show; null if that has none.
    [[nodiscard]] const Site* next_site() const;
    /// Records it, for the same patient.
    void record_next_site();

    AudioSystem& audio;
    Settings settings;
    Models models;
    LibraryModel library;
    Playlist playlist;
    Annotations annotations;
    LibraryAnalyser library_analyser;
    Session session;
    Appraiser appraiser;
    Timeline timeline;
    DeviceList devices;
    Playback playback;
    Recorder recorder;
    Listener listener;
    Marks marks;
    LiveFindings live_findings;

Q_SIGNALS:
    /// What details() gives.
    void details_changed();
    void error(const QString& message);
    void notice(const QString& message);

private:
    void connect_recorder();
    void connect_errors();
    /// The one that the user chose, for a recording that is yet to come.
    [[nodiscard]] std::optional<Organ> chosen_organ() const;
    void show(const Entry& entry, std::shared_ptr<const Recording> recording);
    void show_with_organ(const Entry& entry, std::shared_ptr<const Recording> recording);
    void follow_stored_organ();

    Details coming_details_; ///< Of the recording that is being made, or is about to be.
    std::optional<Organ> stored_organ_;
    bool plays_on_arrival_ = false;
    const std::optional<Classification> no_report_;
    const std::optional<Appraisal> no_appraisal_;
};

} // namespace auscult::ui

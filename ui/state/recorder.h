#pragma once

#include "core/audio/capture.h"
#include "core/library/recording_note.h"
#include "ui/state/settings.h"

#include <QTimer>

namespace auscult::ui {

/// The input, as the window uses it: closed, live, or live and recording.
class Recorder : public QObject {
    Q_OBJECT

public:
    Recorder(AudioSystem& audio, const Settings& settings, std::filesystem::path library_folder);

    [[nodiscard]] bool is_live() const { return capture_ != nullptr; }
    [[nodiscard]] bool is_recording() const { return !file_.empty(); }
    /// Only while live.
    [[nodiscard]] const StreamFormat& format() const { return capture_->format(); }
    [[nodiscard]] std::shared_ptr<const SoundRing> live_sound() const {
        return capture_->live_sound();
    }
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }

    /// Those that a crash cut short, each only once.
    [[nodiscard]] std::vector<std::filesystem::path> take_unfinished() const {
        return RecordingNote::take_unfinished(library_folder_);
    }

    /// Opens the input of the settings, in place of any that is open. Not while recording.
    void go_live();
    /// Goes live if need be, and records to a new file named by the time.
    void record();
    /// Ends the recording, if there is one, and closes the input.
    void stop();

Q_SIGNALS:
    void about_to_open();
    void changed();
    /// For each frame of the live panes.
    void heard(const auscult::CaptureStatus& status);
    void saved(const std::filesystem::path& file);
    void error(const QString& message);

private:
    void poll();
    void close(const CaptureStatus& last_status);

    AudioSystem& audio_;
    const Settings& settings_;
    std::filesystem::path library_folder_;
    std::optional<RecordingNote> note_;
    std::unique_ptr<Capture> capture_;
    std::filesystem::path file_;
    QTimer ticker_;
};

} // namespace auscult::ui

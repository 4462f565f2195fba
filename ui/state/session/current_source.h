#pragma once

#include "core/domain/site.h"
#include "core/library/import/intake.h"
#include "ui/state/input/recorder.h"
#include "ui/state/library/playlist.h"
#include "ui/state/session/session.h"

namespace auscult::ui {

/// Whose sound is in view, and from where: the take while there is one, and otherwise the current
/// recording. A take that has recorded becomes the current recording in the same step in which it
/// ends, so there is no moment at which a key could reach the recording before it. Only a long one
/// is hashed in the background, and grades wait for that.
class CurrentSource : public QObject {
    Q_OBJECT

public:
    CurrentSource(WorkerPool& pool, LibraryModel& library, Playlist& playlist, Recorder& recorder,
                  Session& session);

    /// Names a take or a recording. A take's id goes on naming it once it is saved.
    using Id = std::string;
    /// Empty if nothing is in view.
    [[nodiscard]] Id id() const;
    [[nodiscard]] bool is_in_view(const Id& id) const { return saved_id(id) == this->id(); }

    [[nodiscard]] Details details() const;
    /// A take has none.
    [[nodiscard]] Fields fields() const;
    /// For the one that the user began to type about, whatever is in view by now. A take that has
    /// ended with no recording keeps nothing. Typing in one field is undone as a whole.
    void type_detail(const Id& id, Detail detail, const std::string& text);
    void choose_organ(Organ organ);
    /// Null for none.
    void choose_site(const Site* site);
    void choose_posture(const std::string& posture);

    /// Whether a grade can be given now. The recording must have been there to be heard.
    [[nodiscard]] bool can_grade() const;
    /// Whether the current recording is the take that was saved last.
    [[nodiscard]] bool is_last_take() const {
        return !last_saved_take_.empty() && id() == last_saved_take_;
    }
    /// Returns whether it was taken.
    bool grade(int grade);

    /// The one after that of the current recording; null if that has none.
    [[nodiscard]] const Site* next_site() const;
    /// Records it, for the same patient.
    void record_next_site();

    /// Takes in the recordings that a crash or a full disk kept from the library, with their
    /// details.
    void recover_takes();
    /// The user has turned to the recording on show, after a take that was lost.
    void turn_to_recording();

Q_SIGNALS:
    void changed();
    void notice(const QString& message);
    void error(const QString& message);

private:
    [[nodiscard]] Id saved_id(const Id& id) const;
    void set_details(const Details& details);
    void follow_recorder();
    void end_take(const Take& take, bool is_wanted);
    /// Lists it once its file has been hashed.
    void file_take(const Take& take, std::function<void(const std::string&)> on_listed);
    /// Returns false if the file holds no sound.
    bool list_take(const Take& take, const Survey& found);

    LibraryModel& library_;
    Playlist& playlist_;
    Recorder& recorder_;
    Session& session_;
    std::map<Id, std::string> saved_takes_; ///< The fingerprint of each.
    std::string last_saved_take_;
    /// A take has just been lost or is being hashed, so keys that were meant for it must not reach
    /// the old recording.
    bool is_take_lost_ = false;
    Worker hasher_;
};

} // namespace auscult::ui

#pragma once

#include "core/analysis/changes.h"
#include "core/audio/recording.h"
#include "core/denoise/methods.h"
#include "core/denoise/tracks.h"
#include "ui/state/models.h"

namespace auscult::ui {

/// The recording on show, the user's choices about it, and what follows from them: the three
/// tracks and the findings. Denoising and classifying start by themselves, in the background.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(const Models& models);

    /// Where the organ in use came from.
    enum class OrganOrigin { assumed, guessed, chosen };

    /// An organ that is only `assumed` is guessed before the work starts, if guessing is on.
    void show(const QString& name, std::shared_ptr<const Recording> recording, Organ organ,
              OrganOrigin origin);

    using Choice = std::pair<Organ, const Method*>;
    /// Swaps the sound for a variant as long, whose `tracks` are already made for `choice`.
    void vary(std::shared_ptr<const Recording> recording, Choice choice, Tracks tracks);
    [[nodiscard]] bool is_varied() const { return is_varied_; }
    /// Null until one is shown.
    [[nodiscard]] const std::shared_ptr<const Recording>& recording() const { return recording_; }
    [[nodiscard]] const QString& name() const { return name_; }

    [[nodiscard]] Organ organ() const { return organ_; }
    [[nodiscard]] OrganOrigin organ_origin() const { return organ_origin_; }
    void set_organ(Organ organ, OrganOrigin origin = OrganOrigin::chosen);

    [[nodiscard]] bool may_guess() const { return may_guess_; }
    void set_guessing(bool on) { may_guess_ = on; }
    [[nodiscard]] bool is_guessing() const { return guesser_.is_running(); }

    /// Each organ keeps its own choice.
    [[nodiscard]] const Method& method() const;
    void set_method(const Method& method);

    [[nodiscard]] double strength() const { return strength_; }
    void set_strength(double strength);

    [[nodiscard]] Track track() const { return track_; }
    void set_track(Track track);

    [[nodiscard]] const Tracks& tracks() const { return tracks_; }
    [[nodiscard]] Mix mix(Track track) const { return tracks_.mix(track, strength_); }

    /// None until the classifier has answered.
    [[nodiscard]] const std::optional<Classification>& classification() const {
        return classification_;
    }
    /// How the findings in the denoiser's whole output differ. Empty until that is known.
    [[nodiscard]] const std::vector<FindingChange>& changes() const { return changes_; }
    [[nodiscard]] bool is_comparing() const { return comparer_.is_running(); }

    [[nodiscard]] Worker& denoising() { return denoiser_; }
    [[nodiscard]] Worker& classifying() { return classifier_; }
    void denoise();
    void classify();

Q_SIGNALS:
    void recording_changed();
    /// The organ, the method, the strength or the track.
    void choices_changed();
    /// What mix() gives for some track, or which track is chosen.
    void sound_changed();
    void classification_changed();
    void changes_changed();

private:
    void guess_organ();
    void remember(Choice choice);
    void compare();

    const Models& models_;
    QString name_;
    std::shared_ptr<const Recording> recording_;
    Organ organ_ = Organ::heart;
    OrganOrigin organ_origin_ = OrganOrigin::assumed;
    bool may_guess_ = true;
    bool awaits_organ_ = false;
    bool is_varied_ = false;
    std::map<Organ, const Method*> chosen_methods_;
    double strength_ = 1;
    Track track_ = Track::original;
    Tracks tracks_;
    std::deque<std::pair<Choice, Tracks>> earlier_tracks_; ///< The oldest first.
    std::optional<Classification> classification_;
    std::vector<FindingChange> changes_;
    Worker guesser_;
    Worker denoiser_;
    Worker classifier_;
    Worker comparer_;
};

} // namespace auscult::ui

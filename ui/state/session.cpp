#include "ui/state/session.h"

#include "core/analysis/sound_source.h"

namespace auscult::ui {
namespace {

std::shared_ptr<const Signal> signal_of(const std::shared_ptr<const Recording>& recording) {
    return {recording, &recording->signal};
}

} // namespace

Session::Session(const Models& models) : models_(models) {
    connect(&models, &Models::replaced, this, [this] {
        earlier_tracks_.clear();
        denoise();
        classify();
    });
    // Classifying needs the same network, and will say what is wrong with it.
    connect(&guesser_, &Worker::failed, this, [this] { set_organ(organ_, OrganOrigin::assumed); });
}

void Session::show(const QString& name, std::shared_ptr<const Recording> recording, Organ organ,
                   OrganOrigin origin) {
    name_ = name;
    is_varied_ = false;
    recording_ = std::move(recording);
    organ_ = organ;
    organ_origin_ = origin;
    awaits_organ_ = may_guess_ && origin == OrganOrigin::assumed;
    awaits_organ_ ? guess_organ() : guesser_.clear();
    tracks_ = Tracks(signal_of(recording_));
    earlier_tracks_.clear();
    classification_.reset();
    Q_EMIT recording_changed();
    Q_EMIT choices_changed();
    denoise();
    classify();
}

void Session::vary(std::shared_ptr<const Recording> recording, Choice choice, Tracks tracks) {
    recording_ = std::move(recording);
    is_varied_ = true;
    earlier_tracks_ = {{choice, std::move(tracks)}};
    classification_.reset();
    denoise();
    Q_EMIT recording_changed();
    classify();
}

void Session::guess_organ() {
    guesser_.replace(
        [models = models_.store(), recording = recording_](Progress& progress) {
            return guess_source(*models, recording->signal, progress).organ();
        },
        [this](Organ organ) { set_organ(organ, OrganOrigin::guessed); });
}

void Session::set_organ(Organ organ, OrganOrigin origin) {
    const bool is_new = std::exchange(awaits_organ_, false) || organ != organ_;
    guesser_.clear();
    organ_ = organ;
    organ_origin_ = origin;
    if (is_new)
        classification_.reset();
    Q_EMIT choices_changed();
    if (!is_new)
        return;
    denoise();
    classify();
}

const Method& Session::method() const {
    const auto chosen = chosen_methods_.find(organ_);
    return chosen != chosen_methods_.end() ? *chosen->second : default_method(organ_);
}

void Session::set_method(const Method& method) {
    chosen_methods_[organ_] = &method;
    Q_EMIT choices_changed();
    denoise();
}

void Session::set_strength(double strength) {
    strength_ = strength;
    Q_EMIT choices_changed();
    Q_EMIT sound_changed();
}

void Session::set_track(Track track) {
    track_ = track;
    Q_EMIT choices_changed();
    Q_EMIT sound_changed();
}

void Session::denoise() {
    if (!recording_)
        return;
    const Choice choice{organ_, &method()};
    const auto earlier =
        std::ranges::find(earlier_tracks_, choice, &std::pair<Choice, Tracks>::first);
    if (awaits_organ_) {
        denoiser_.clear();
    } else if (earlier != earlier_tracks_.end()) {
        tracks_ = earlier->second;
        denoiser_.clear();
    } else {
        // One method's output must never pass for another's, so B is A in the meantime.
        tracks_ = Tracks(signal_of(recording_));
        denoiser_.replace(
            [models = models_.store(), original = signal_of(recording_),
             choice](Progress& progress) {
                const auto denoiser = choice.second->make(*models);
                return Tracks(original, denoiser->denoise(*original, choice.first, progress));
            },
            [this, choice](Tracks tracks) {
                tracks_ = std::move(tracks);
                remember(choice);
                compare();
                Q_EMIT sound_changed();
            });
    }
    compare();
    Q_EMIT sound_changed();
}

void Session::remember(Choice choice) {
    constexpr std::int64_t most_samples = 1 << 28; // a gigabyte
    earlier_tracks_.emplace_back(choice, tracks_);
    if (earlier_tracks_.size() > 2 &&
        std::ssize(earlier_tracks_) * recording_->signal.size() > most_samples)
        earlier_tracks_.pop_front();
}

void Session::classify() {
    classification_.reset();
    if (awaits_organ_) {
        classifier_.clear();
    } else if (recording_) {
        classifier_.replace(
            [models = models_.store(), recording = recording_, organ = organ_](Progress& progress) {
                return Classifier(*models, organ).classify(recording->signal, progress);
            },
            [this](Classification report) {
                classification_ = std::move(report);
                compare();
                Q_EMIT classification_changed();
            });
    }
    compare();
    Q_EMIT classification_changed();
}

void Session::compare() {
    changes_.clear();
    comparer_.clear();
    if (classification_ && !classification_->refusal && tracks_.is_denoised()) {
        comparer_.replace(
            [models = models_.store(), organ = organ_, original = *classification_,
             denoised = tracks_.output()](Progress& progress) {
                return changes_between(original,
                                       Classifier(*models, organ).listen_to(*denoised, progress));
            },
            [this](std::vector<FindingChange> changes) {
                changes_ = std::move(changes);
                Q_EMIT changes_changed();
            });
    }
    Q_EMIT changes_changed();
}

} // namespace auscult::ui

#include "ui/state/session/session.h"

#include "core/analysis/source/organ_guess.h"
#include "core/support/log.h"
#include "core/workflow/examination.h"

namespace auscult::ui {
namespace {

std::shared_ptr<const Signal> signal_of(const std::shared_ptr<const Recording>& recording) {
    return {recording, &recording->signal};
}

} // namespace

Session::Session(WorkerPool& pool, const Models& models, const MethodTable& methods)
    : models_(models), methods_(methods), guesser_(pool, Lane::compute, "guessing the organ"),
      denoiser_(pool, Lane::compute, "denoising") {
    connect(&models, &Models::replaced, this, [this] {
        earlier_tracks_.clear();
        sources_.reset();
        if (awaits_organ_)
            guess_organ();
        denoise();
    });
    // The analysis needs the same network, and will say what is wrong with it.
    connect(&guesser_, &Worker::failed, this,
            [this] { set_recording_organ(organ_.organ, OrganOrigin::assumed); });
}

void Session::show(const QString& name, std::shared_ptr<const Recording> recording, Organ organ,
                   OrganOrigin origin, std::string fingerprint) {
    if (!precondition(recording != nullptr))
        return;
    name_ = name;
    if (fingerprint != fingerprint_)
        loaded_file_ = nullptr;
    fingerprint_ = std::move(fingerprint);
    is_varied_ = false;
    recording_ = std::move(recording);
    sources_.reset();
    organ_ = {organ, origin};
    prepared_ = std::exchange(expected_, std::nullopt);
    if (prepared() == nullptr)
        prepared_.reset();
    if (prepared_ && may_guess_ && origin == OrganOrigin::assumed) {
        const OrganGuess& guess = prepared_->analysis.guess;
        organ_ = {guess.organ, guess.is_in_doubt ? OrganOrigin::doubted : OrganOrigin::guessed};
    }
    awaits_organ_ = may_guess_ && organ_.origin == OrganOrigin::assumed;
    awaits_organ_ ? guess_organ() : guesser_.clear();
    tracks_ = Tracks(signal_of(recording_));
    earlier_tracks_.clear();
    denoise();
    Q_EMIT recording_changed();
    Q_EMIT choices_changed();
}

const PreparedRecording* Session::prepared() const {
    return prepared_ && prepared_->recording == recording_ && prepared_->models == models_.store()
               ? &*prepared_
               : nullptr;
}

void Session::vary(std::shared_ptr<const Recording> recording, Choice choice, Tracks tracks) {
    recording_ = std::move(recording);
    sources_.reset();
    is_varied_ = true;
    earlier_tracks_ = {{choice, std::move(tracks)}};
    denoise();
    Q_EMIT recording_changed();
}

void Session::guess_organ() {
    guesser_.replace(
        [models = models_.store(), recording = recording_](Progress& progress) {
            return SourceClassifier(*models).classify(recording->signal, progress);
        },
        [this, guessed = std::weak_ptr(recording_)](SourceTimeline sources) {
            const OrganGuess guess = auscult::guess_organ(sources);
            if (guessed.lock() == recording_) // it may have been varied since
                sources_ = std::make_shared<const SourceTimeline>(std::move(sources));
            set_recording_organ(guess.organ,
                                guess.is_in_doubt ? OrganOrigin::doubted : OrganOrigin::guessed);
        });
}

std::optional<Organ> Session::recording_organ() const {
    return recording_ && !awaits_organ_ ? std::optional(organ_.organ) : std::nullopt;
}

void Session::set_recording_organ(Organ organ, OrganOrigin origin) {
    const bool is_new = std::exchange(awaits_organ_, false) || organ != organ_.organ ||
                        (origin == OrganOrigin::doubted) != (organ_.origin == OrganOrigin::doubted);
    guesser_.clear();
    organ_ = {organ, origin};
    if (is_new)
        denoise();
    Q_EMIT choices_changed();
}

void Session::set_live(bool is_live) {
    if (is_live == this->is_live())
        return;
    input_organ_.reset();
    // What was chosen for a recording is not a choice for the next patient.
    if (is_live)
        input_organ_ = (recording_ && may_guess_) || organ_.origin == OrganOrigin::doubted
                           ? KnownOrgan{organ_.organ}
                           : organ_;
    Q_EMIT live_changed();
    Q_EMIT choices_changed();
}

void Session::set_organ(Organ organ, OrganOrigin origin) {
    if (!is_live())
        return set_recording_organ(organ, origin);
    input_organ_ = {organ, origin};
    Q_EMIT choices_changed();
}

const Method& Session::method_for(Organ organ) const {
    const auto chosen = chosen_methods_.find(organ);
    return chosen != chosen_methods_.end() ? *chosen->second : default_method(organ);
}

std::map<Organ, const Method*> Session::chosen_methods() const {
    return {{Organ::heart, &method_for(Organ::heart)}, {Organ::lung, &method_for(Organ::lung)}};
}

void Session::set_method(const Method& method) {
    if (method.only_for.empty())
        chosen_methods_[organ()] = &method;
    loaded_file_ = method.only_for.empty() ? nullptr : &method;
    denoise();
    Q_EMIT choices_changed();
}

void Session::set_strength(double strength) {
    if (!precondition(strength >= 0 && strength <= 1))
        return;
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
    const Choice choice{organ_.organ,
                        loaded_file_ != nullptr ? loaded_file_ : &method_for(organ_.organ)};
    const auto earlier =
        std::ranges::find(earlier_tracks_, choice, &std::pair<Choice, Tracks>::first);
    const PreparedRecording* const ready = prepared();
    if (awaits_organ_) {
        tracks_ = Tracks(signal_of(recording_));
        denoiser_.clear();
    } else if (ready != nullptr && choice == Choice(ready->analysis.organ, ready->method) &&
               ready->keeps_both == (organ_.origin == OrganOrigin::doubted)) {
        tracks_ = ready->tracks;
        denoiser_.clear();
    } else if (earlier != earlier_tracks_.end() && organ_.origin != OrganOrigin::doubted) {
        tracks_ = earlier->second;
        denoiser_.clear();
    } else {
        start_denoising(choice);
    }
    Q_EMIT denoising_restarted(); // NOLINT(readability-misleading-indentation): Q_EMIT is empty
    Q_EMIT sound_changed();
}

void Session::show_part(Tracks tracks) {
    if (!awaits_denoising())
        return;
    tracks_ = std::move(tracks);
    Q_EMIT sound_changed();
}

void Session::start_denoising(Choice choice) {
    // One method's output must never pass for another's, so B is A in the meantime.
    tracks_ = Tracks(signal_of(recording_));
    const bool keeps_both = organ_.origin == OrganOrigin::doubted;
    denoiser_.replace(
        [models = models_.store(), recording = recording_, choice, keeps_both](Progress& progress) {
            return denoised_tracks(recording, choice.first, keeps_both, *choice.second, *models,
                                   progress);
        },
        [this, choice, keeps_both](Tracks tracks) {
            tracks_ = std::move(tracks);
            if (!keeps_both)
                remember(choice);
            Q_EMIT sound_changed();
        });
}

void Session::remember(Choice choice) {
    constexpr std::int64_t most_samples = 1 << 28; // a gigabyte
    earlier_tracks_.emplace_back(choice, tracks_);
    if (earlier_tracks_.size() > 2 &&
        std::ssize(earlier_tracks_) * recording_->signal.size() > most_samples)
        earlier_tracks_.pop_front();
}

} // namespace auscult::ui

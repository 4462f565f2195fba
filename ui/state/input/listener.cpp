#include "ui/state/input/listener.h"

#include "core/support/error.h"
#include "ui/state/words.h"

namespace auscult::ui {

Listener::Listener(WorkerPool& pool, AudioSystem& audio, Recorder& recorder, const Session& session,
                   const Playback& playback, const Models& models, const Settings& settings)
    : pool_(pool), audio_(audio), recorder_(recorder), session_(session), playback_(playback),
      models_(models), settings_(settings) {
    connect(&session, &Session::choices_changed, this, &Listener::follow_choices);
    connect(&playback, &Playback::changed, this, &Listener::follow_choices);
    connect(&models, &Models::replaced, this, &Listener::follow_choices);
    connect(&recorder, &Recorder::heard, this, &Listener::poll);
    connect(&recorder, &Recorder::changed, this, [this] {
        if (!recorder_.is_live() || (!recorder_.is_open() && is_on()))
            stop();
        else if (recorder_.is_open() && awaits_input_)
            open_output();
    });
}

void Listener::start() {
    if (!recorder_.is_live())
        recorder_.go_live();
    awaits_input_ = true;
    if (recorder_.is_open())
        open_output();
}

void Listener::close_output() {
    if (!monitor_)
        return;
    monitor_->close_output();
    // Its denoiser may be in the middle of loading, and the window must not wait for that.
    pool_.start(Lane::prompt, [monitor = std::make_shared<std::unique_ptr<Monitor>>(
                                   std::move(monitor_))] { monitor->reset(); });
}

void Listener::open_output() {
    awaits_input_ = false;
    close_output();
    try {
        monitor_ = std::make_unique<Monitor>(
            recorder_.live_sound(), audio_.open_output(settings_.output().toStdString()), choice());
        Q_EMIT notice(tr("Use headphones. Through loudspeakers the stethoscope can howl."));
    } catch (const Error& failure) {
        Q_EMIT error(Words::sentence(failure.what()));
    }
    denoising_ = {};
    is_denoising_ = false;
    delay_ms_ = 0;
    follow_choices();
    Q_EMIT changed();
}

void Listener::stop() {
    awaits_input_ = false;
    close_output();
    denoising_ = {};
    Q_EMIT changed();
}

const Method& Listener::method() const {
    const Method& chosen = session_.method();
    // A program of the user's would have to be started anew twice a second.
    const bool is_too_slow =
        chosen.group == MethodGroup::own_network || chosen.group == MethodGroup::users;
    return is_too_slow ? live_method() : chosen;
}

Monitor::Choice Listener::choice() const {
    // A live denoiser serves one organ, and would remove the other.
    return {session_.track(), session_.is_organ_in_doubt() ? 0 : session_.strength(),
            playback_.volume(), playback_.aids()};
}

void Listener::follow_choices() {
    if (!is_on())
        return;
    monitor_->choose(choice());
    const Denoising wanted{&method(), session_.organ(), models_.store()};
    if (std::exchange(denoising_, wanted) != wanted)
        monitor_->set_denoiser([wanted] { return wanted.method->make(*wanted.models); },
                               wanted.organ);
}

void Listener::poll() {
    if (!is_on())
        return;
    Monitor::Status latest;
    try {
        latest = monitor_->poll();
    } catch (const Error& failure) {
        stop();
        Q_EMIT error(Words::sentence(failure.what()));
        return;
    }
    if (latest.denoiser_failure)
        Q_EMIT error(Words::sentence(*latest.denoiser_failure));
    if (latest.fell_behind && session_.track() != Track::original)
        Q_EMIT notice(
            tr("The denoiser fell behind, so you hear the original until it catches up."));
    const int delay_ms = qRound(1000 * latest.delay_s);
    if (delay_ms == delay_ms_ && latest.is_denoising == is_denoising_)
        return;
    delay_ms_ = delay_ms;
    is_denoising_ = latest.is_denoising;
    Q_EMIT changed();
}

} // namespace auscult::ui

#include "ui/state/analysis/live_analyser.h"

#include "core/pictures/live_pictures.h"

namespace auscult::ui {
namespace {

constexpr double first_answer_s = 2.1;
constexpr double answer_interval_s = 2;

} // namespace

LiveAnalyser::LiveAnalyser(WorkerPool& pool, const Recorder& recorder, const Session& session,
                           const Models& models)
    : recorder_(recorder), session_(session), models_(models), organ_(session.organ()),
      worker_(pool, Lane::compute, "analysing the input") {
    connect(&recorder, &Recorder::heard, this, &LiveAnalyser::take);
    connect(&recorder, &Recorder::changed, this, [this] {
        if (recorder_.is_open())
            return;
        recent_.clear();
        heard_s_ = 0;
        forget_analysis();
    });
    connect(&session, &Session::choices_changed, this, [this] {
        if (std::exchange(organ_, session_.organ()) != session_.organ())
            forget_analysis();
    });
    connect(&models, &Models::replaced, this, &LiveAnalyser::forget_analysis);
    connect(&worker_, &Worker::failed, this, &LiveAnalyser::error);
}

void LiveAnalyser::forget_analysis() {
    worker_.clear();
    due_s_ = 0;
    analysis_.reset();
    Q_EMIT changed();
}

void LiveAnalyser::take(const CaptureStatus& status) {
    if (!recorder_.is_open() || status.fresh.empty())
        return;
    const int rate_hz = recorder_.format().rate_hz;
    const auto kept = std::llround(LivePictures::shown.seconds() * rate_hz);
    recent_.insert(recent_.end(), status.fresh.begin(), status.fresh.end());
    if (std::ssize(recent_) > kept)
        recent_.erase(recent_.begin(), recent_.end() - kept);
    heard_s_ += static_cast<double>(status.fresh.size()) / rate_hz;
    // After a failure it stays quiet, or the same message would come with each answer.
    if (heard_s_ >= std::max(due_s_, first_answer_s) && worker_.state() == Worker::State::idle)
        start();
}

void LiveAnalyser::start() {
    Signal sound{{recent_.begin(), recent_.end()}, recorder_.format().rate_hz};
    const TimeSpan span{heard_s_ - sound.seconds(), heard_s_};
    due_s_ = heard_s_ + answer_interval_s;
    worker_.replace([models = models_.store(), organ = organ_, sound = std::move(sound)](
                        Progress& progress) { return analyse(*models, sound, organ, progress); },
                    [this, span](Analysis analysis) {
                        const OrganGuess guess = analysis.guess;
                        analysis_ = std::move(analysis);
                        span_ = span;
                        Q_EMIT changed();
                        if (guess.is_sure || guess.is_in_doubt)
                            Q_EMIT organ_heard(guess.organ, guess.is_in_doubt);
                    });
}

} // namespace auscult::ui

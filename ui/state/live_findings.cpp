#include "ui/state/live_findings.h"

#include "core/analysis/sound_source.h"
#include "core/pictures/live_pictures.h"

namespace auscult::ui {
namespace {

constexpr double first_answer_s = 2.1;
constexpr double answer_interval_s = 2;

} // namespace

LiveFindings::LiveFindings(const Recorder& recorder, const Session& session, const Models& models)
    : recorder_(recorder), session_(session), models_(models), organ_(session.organ()) {
    connect(&recorder, &Recorder::heard, this, &LiveFindings::take);
    connect(&recorder, &Recorder::changed, this, [this] {
        if (recorder_.is_live())
            return;
        recent_.clear();
        heard_s_ = 0;
        forget_report();
    });
    connect(&session, &Session::choices_changed, this, [this] {
        if (std::exchange(organ_, session_.organ()) != session_.organ())
            forget_report();
    });
    connect(&models, &Models::replaced, this, &LiveFindings::forget_report);
    connect(&worker_, &Worker::failed, this, &LiveFindings::error);
}

std::vector<Mark> LiveFindings::marks() const {
    std::vector<Mark> marks =
        classification_ ? marks_from(classification_->findings, {}) : std::vector<Mark>();
    for (Mark& mark : marks)
        mark.span = {mark.span.start_s + shift_s(), mark.span.end_s + shift_s()};
    return marks;
}

void LiveFindings::forget_report() {
    worker_.clear();
    due_s_ = 0;
    classification_.reset();
    appraisal_.reset();
    Q_EMIT classification_changed();
}

void LiveFindings::take(const CaptureStatus& status) {
    if (!recorder_.is_live() || status.fresh.empty())
        return;
    const int rate_hz = recorder_.format().rate_hz;
    const auto kept = std::llround(LivePictures::shown.seconds() * rate_hz);
    recent_.insert(recent_.end(), status.fresh.begin(), status.fresh.end());
    if (std::ssize(recent_) > kept)
        recent_.erase(recent_.begin(), recent_.end() - kept);
    heard_s_ += static_cast<double>(status.fresh.size()) / rate_hz;
    // After a failure it stays quiet, or the same message would come with each answer.
    if (heard_s_ >= std::max(due_s_, first_answer_s) && worker_.state() == Worker::State::idle)
        classify();
    Q_EMIT advanced();
}

void LiveFindings::classify() {
    Signal sound{{recent_.begin(), recent_.end()}, recorder_.format().rate_hz};
    const double start_s = heard_s_ - sound.seconds();
    due_s_ = heard_s_ + answer_interval_s;
    worker_.replace(
        [models = models_.store(), organ = organ_, sound = std::move(sound)](Progress& progress) {
            return std::tuple(Classifier(*models, organ).classify(sound, progress),
                              appraise(*models, sound, organ, progress),
                              guess_source(*models, sound, progress));
        },
        [this, start_s](std::tuple<Classification, Appraisal, SourceOdds> answer) {
            SourceOdds odds;
            std::tie(classification_, appraisal_, odds) = std::move(answer);
            report_start_s_ = start_s;
            Q_EMIT classification_changed();
            if (odds.is_surely_an_organ())
                Q_EMIT organ_heard(odds.organ());
        });
}

} // namespace auscult::ui

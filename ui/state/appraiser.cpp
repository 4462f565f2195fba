#include "ui/state/appraiser.h"

namespace auscult::ui {

Appraiser::Appraiser(const Session& session, const Models& models)
    : session_(session), models_(models) {
    connect(&session, &Session::recording_changed, this, &Appraiser::start);
    connect(&models, &Models::replaced, this, &Appraiser::start);
    connect(&session, &Session::choices_changed, this, [this] {
        if (!session_.is_guessing() && organ_ != session_.organ())
            start();
    });
    connect(&session, &Session::sound_changed, this, &Appraiser::measure);
    connect(&judge_, &Worker::failed, this, &Appraiser::error);
}

void Appraiser::start() {
    appraisal_.reset();
    organ_.reset();
    judge_.clear();
    if (session_.recording() && !session_.is_guessing()) {
        organ_ = session_.organ();
        judge_.replace(
            [models = models_.store(), recording = session_.recording(),
             organ = *organ_](Progress& progress) {
                return appraise(*models, recording->signal, organ, progress);
            },
            [this](Appraisal appraisal) {
                appraisal_ = std::move(appraisal);
                measure();
                Q_EMIT changed();
            });
    }
    measure();
    Q_EMIT changed();
}

void Appraiser::measure() {
    const bool can_measure = appraisal_ && appraisal_->snr_db && session_.tracks().is_denoised();
    const auto denoised = can_measure ? session_.tracks().output() : nullptr;
    if (std::exchange(measured_, denoised) == denoised)
        return;
    denoised_snr_db_.reset();
    meter_.clear();
    if (can_measure)
        meter_.replace([denoised, phases = appraisal_->phases](
                           Progress&) { return estimated_snr_db(*denoised, phases); },
                       [this](std::optional<double> snr_db) {
                           denoised_snr_db_ = snr_db;
                           Q_EMIT changed();
                       });
    Q_EMIT changed();
}

} // namespace auscult::ui

#pragma once

#include "core/analysis/appraisal.h"
#include "ui/state/session.h"

namespace auscult::ui {

/// The quality and the beats of the recording on show, worked out in the background.
class Appraiser : public QObject {
    Q_OBJECT

public:
    Appraiser(const Session& session, const Models& models);

    /// Of the original. None until the model has answered.
    [[nodiscard]] const std::optional<Appraisal>& appraisal() const { return appraisal_; }
    /// Of the denoiser's whole output, over the beats of the original.
    [[nodiscard]] std::optional<double> denoised_snr_db() const { return denoised_snr_db_; }
    [[nodiscard]] bool is_busy() const { return judge_.is_running() || meter_.is_running(); }

Q_SIGNALS:
    void changed();
    void error(const QString& message);

private:
    void start();
    void measure();

    const Session& session_;
    const Models& models_;
    std::optional<Organ> organ_; ///< None while it is being guessed.
    std::shared_ptr<const Signal> measured_;
    std::optional<Appraisal> appraisal_;
    std::optional<double> denoised_snr_db_;
    Worker judge_;
    Worker meter_;
};

} // namespace auscult::ui

#pragma once

#include "core/analysis/appraisal.h"
#include "core/library/review.h"
#include "ui/state/recorder.h"
#include "ui/state/session.h"

namespace auscult::ui {

/// Classifies and appraises the last 8 s of the input, anew for each 2 s that arrive.
class LiveFindings : public QObject {
    Q_OBJECT

public:
    LiveFindings(const Recorder& recorder, const Session& session, const Models& models);

    /// None until 2 s have been heard.
    [[nodiscard]] const std::optional<Classification>& classification() const {
        return classification_;
    }

    [[nodiscard]] const std::optional<Appraisal>& appraisal() const { return appraisal_; }
    /// What to add to a time of the report or the appraisal, to place it in the live panes.
    [[nodiscard]] double shift_s() const { return report_start_s_ - heard_s_; }
    /// Their times count back from the newest sound, as in the live panes.
    [[nodiscard]] std::vector<Mark> marks() const;

    [[nodiscard]] bool is_busy() const { return worker_.is_running(); }

Q_SIGNALS:
    void classification_changed();
    /// The last seconds were clearly of this organ.
    void organ_heard(auscult::Organ organ);
    /// Sound has arrived, so the marks have moved.
    void advanced();
    void error(const QString& message);

private:
    void forget_report();
    void take(const CaptureStatus& status);
    void classify();

    const Recorder& recorder_;
    const Session& session_;
    const Models& models_;
    Organ organ_;
    std::deque<float> recent_;
    double heard_s_ = 0;
    double due_s_ = 0;
    double report_start_s_ = 0;
    std::optional<Classification> classification_;
    std::optional<Appraisal> appraisal_;
    Worker worker_;
};

} // namespace auscult::ui

#pragma once

#include "ui/state/input/recorder.h"
#include "ui/state/session/session.h"

namespace auscult::ui {

/// Analyses the last 8 s of the input, anew for each 2 s that arrive.
class LiveAnalyser : public QObject {
    Q_OBJECT

public:
    LiveAnalyser(WorkerPool& pool, const Recorder& recorder, const Session& session,
                 const Models& models);

    /// None until 2 s have been heard.
    [[nodiscard]] const std::optional<Analysis>& analysis() const { return analysis_; }
    /// Of the analysed sound, in seconds since the input opened.
    [[nodiscard]] TimeSpan span() const { return span_; }

Q_SIGNALS:
    void changed();
    /// The last seconds were clearly of this organ, or else of both.
    void organ_heard(auscult::Organ organ, bool is_in_doubt);
    void error(const QString& message);

private:
    void forget_analysis();
    void take(const CaptureStatus& status);
    void start();

    const Recorder& recorder_;
    const Session& session_;
    const Models& models_;
    Organ organ_;
    std::deque<float> recent_;
    double heard_s_ = 0;
    double due_s_ = 0;
    TimeSpan span_;
    std::optional<Analysis> analysis_;
    Worker worker_;
};

} // namespace auscult::ui

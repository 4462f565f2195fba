#pragma once

#include "ui/state/analysis/live_analyser.h"
#include "ui/state/analysis/recording_analyser.h"
#include "ui/state/library/library_model.h"

namespace auscult::ui {

/// What the models say about the sound in view: the input while it is live, and otherwise the
/// recording. Widgets read it only here, and while the rater is blind there is nothing to read.
/// Each result is null until it is ready.
class ShownAnalysis : public QObject {
    Q_OBJECT

public:
    ShownAnalysis(const Session& session, RecordingAnalyser& recording, const LiveAnalyser& live,
                  const LibraryModel& library);

    [[nodiscard]] bool is_live() const { return session_.is_live(); }
    /// For saying why there is nothing.
    [[nodiscard]] bool is_blind() const { return library_.is_blind(); }

    [[nodiscard]] const Analysis* analysis() const;
    /// While live, where the analysis' times count from, in seconds since the input opened.
    [[nodiscard]] double live_start_s() const { return live_.span().start_s; }

    // These are never of the input.
    [[nodiscard]] const DenoiserCheck* check() const { return of_recording(recording_.check()); }
    [[nodiscard]] const Removal* removal() const { return of_recording(recording_.removal()); }
    [[nodiscard]] bool has_check_failed() const {
        return !is_blind() && !is_live() && recording_.has_check_failed();
    }
    [[nodiscard]] Worker& worker() { return recording_.worker(); }
    void try_again() { recording_.start(); }

Q_SIGNALS:
    void changed();

private:
    template <typename Result>
    [[nodiscard]] const Result* unless_blind(const std::optional<Result>& result) const {
        return result && !is_blind() ? &*result : nullptr;
    }
    template <typename Result>
    [[nodiscard]] const Result* of_recording(const std::optional<Result>& result) const {
        return is_live() ? nullptr : unless_blind(result);
    }

    const Session& session_;
    RecordingAnalyser& recording_;
    const LiveAnalyser& live_;
    const LibraryModel& library_;
};

} // namespace auscult::ui

#include "ui/state/analysis/shown_analysis.h"

namespace auscult::ui {

ShownAnalysis::ShownAnalysis(const Session& session, RecordingAnalyser& recording,
                             const LiveAnalyser& live, const LibraryModel& library)
    : session_(session), recording_(recording), live_(live), library_(library) {
    connect(&session, &Session::live_changed, this, &ShownAnalysis::changed);
    connect(&recording, &RecordingAnalyser::changed, this, &ShownAnalysis::changed);
    connect(&live, &LiveAnalyser::changed, this, &ShownAnalysis::changed);
    connect(&library, &LibraryModel::rater_changed, this, &ShownAnalysis::changed);
}

const Analysis* ShownAnalysis::analysis() const {
    return unless_blind(is_live() ? live_.analysis() : recording_.analysis());
}

} // namespace auscult::ui

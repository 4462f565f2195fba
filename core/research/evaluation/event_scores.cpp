#include "core/research/evaluation/event_scores.h"

namespace auscult {

EventScores::EventScores(std::span<const Prediction> predictions, FindingKind kind) {
    for (const Prediction& prediction : predictions) {
        const std::vector<Finding>& findings = prediction.classification.findings;
        marks += static_cast<int>(std::ranges::count(findings, kind, &Finding::kind));
        for (const LabelledBreath& event : prediction.breaths) {
            if (!holds(event.label, kind))
                continue;
            ++events;
            found += static_cast<int>(std::ranges::any_of(findings, [&](const Finding& mark) {
                return mark.kind == kind && is_same_event(mark.span, event.span);
            }));
        }
    }
}

} // namespace auscult

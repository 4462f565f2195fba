#include "core/research/evaluation/event_scores.h"

namespace auscult {
namespace {

double overlap_over_union(TimeSpan a, TimeSpan b) {
    return (std::min(a.end_s, b.end_s) - std::max(a.start_s, b.start_s)) /
           (std::max(a.end_s, b.end_s) - std::min(a.start_s, b.start_s));
}

} // namespace

EventScores::EventScores(std::span<const Prediction> predictions, FindingKind kind) {
    for (const Prediction& prediction : predictions) {
        const std::vector<Finding>& findings = prediction.classification.findings;
        marks += static_cast<int>(std::ranges::count(findings, kind, &Finding::kind));
        for (const LabelledBreath& event : prediction.breaths) {
            if (!holds(event.label, kind))
                continue;
            ++events;
            found += static_cast<int>(std::ranges::any_of(findings, [&](const Finding& mark) {
                return mark.kind == kind && overlap_over_union(mark.span, event.span) > 0.5;
            }));
        }
    }
}

} // namespace auscult

#include "core/analysis/removal/changes.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr double clear_difference = 0.15;

double probability_at(const Classification& classification, const Finding& finding) {
    const Evidence& evidence = classification.evidence_of(finding.kind);
    return organ_of(finding.kind) == Organ::heart ? evidence.probability()
                                                  : evidence.probability_in(finding.span);
}

bool is_missing(const Finding& finding, const Classification& own, const Classification& other) {
    // A heart's sound is lost or gained as a whole, however many marks it has.
    const bool is_of_heart = organ_of(finding.kind) == Organ::heart;
    if (is_of_heart && &finding != &*std::ranges::find(own.findings, finding.kind, &Finding::kind))
        return false;
    const bool is_shared = std::ranges::any_of(other.findings, [&](const Finding& twin) {
        return twin.kind == finding.kind && (is_of_heart || coincide(twin.span, finding.span));
    });
    return !is_shared &&
           probability_at(own, finding) - probability_at(other, finding) >= clear_difference;
}

} // namespace

std::vector<FindingChange> changes_between(const Classification& original,
                                           const Classification& denoised) {
    std::vector<FindingChange> changes;
    if (original.refusal)
        return changes;
    for (const Finding& finding : original.findings)
        if (is_missing(finding, original, denoised))
            changes.push_back({finding, false});
    for (const Finding& finding : denoised.findings)
        if (is_missing(finding, denoised, original))
            changes.push_back({finding, true});
    return changes;
}

} // namespace auscult

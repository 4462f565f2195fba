#include "core/evaluation/hearings.h"

#include "core/audio/sound_file.h"

#include <algorithm>

namespace auscult {

std::optional<bool> Hearing::truth_of(FindingKind kind) const {
    if (kind == FindingKind::murmur)
        return entry.has_murmur();
    if (std::ranges::count(breath_label_ids, entry.label) > 0)
        return holds(entry.lung_label(), kind);
    if (breaths.empty())
        return std::nullopt;
    return std::ranges::any_of(
        breaths, [&](const LabelledBreath& breath) { return holds(breath.label, kind); });
}

std::optional<bool> Hearing::truth_of(const Finding& mark) const {
    std::optional<bool> truth;
    if (truth_of(mark.kind) == false)
        truth = false;
    for (const LabelledBreath& breath : breaths)
        if (coincide(breath.span, mark.span))
            truth = truth.value_or(false) || holds(breath.label, mark.kind);
    return truth;
}

bool Hearing::is_marked(TimeSpan breath, FindingKind kind) const {
    return std::ranges::any_of(report.findings, [&](const Finding& finding) {
        return finding.kind == kind && coincide(breath, finding.span);
    });
}

std::vector<Hearing> hear_all(const Classifier& classifier,
                              const std::vector<IndexEntry>& entries) {
    Progress progress;
    std::vector<Hearing> hearings;
    for (const IndexEntry& entry : entries) {
        const Signal signal = read_recording(entry.file).signal;
        hearings.push_back({entry, signal.seconds(), read_labelled_breaths(entry),
                            classifier.classify(signal, progress)});
    }
    return hearings;
}

std::vector<Verdict> recording_verdicts(std::span<const Hearing> hearings, FindingKind kind) {
    std::vector<Verdict> verdicts;
    for (const Hearing& hearing : hearings)
        if (const auto truth = hearing.truth_of(kind))
            verdicts.push_back({hearing.report.evidence_of(kind).probability(), *truth});
    return verdicts;
}

std::vector<Verdict> breath_verdicts(std::span<const Hearing> hearings, FindingKind kind) {
    std::vector<Verdict> verdicts;
    for (const Hearing& hearing : hearings)
        for (const LabelledBreath& breath : hearing.breaths)
            verdicts.push_back({hearing.report.evidence_of(kind).probability_in(breath.span),
                                holds(breath.label, kind)});
    return verdicts;
}

std::vector<Verdict> mark_verdicts(std::span<const Hearing> hearings, FindingKind kind) {
    std::vector<Verdict> verdicts;
    for (const Hearing& hearing : hearings)
        for (const Finding& mark : hearing.report.findings)
            if (const auto truth = hearing.truth_of(mark); truth && mark.kind == kind)
                verdicts.push_back({mark.probability, *truth});
    return verdicts;
}

} // namespace auscult

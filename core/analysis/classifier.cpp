#include "core/analysis/classifier.h"

#include "core/analysis/assessability.h"
#include "core/analysis/sound_image.h"
#include "core/support/error.h"

#include <algorithm>

namespace auscult {

std::vector<FindingKind> Classification::suspected_kinds() const {
    std::vector<FindingKind> kinds;
    for (const Evidence& of_kind : evidence)
        if (!refusal && of_kind.is_suspected())
            kinds.push_back(of_kind.kind());
    return kinds;
}

const Evidence& Classification::evidence_of(FindingKind kind) const {
    return evidence.at(std::ranges::find(evidence, kind, &Evidence::kind) - evidence.begin());
}

BreathLabel Classification::label_in(TimeSpan breath) const {
    return label_of(evidence_of(FindingKind::crackle).score_in(breath) >= 0.5,
                    evidence_of(FindingKind::wheeze).score_in(breath) >= 0.5);
}

std::string classifier_id(Organ organ) {
    return organ == Organ::lung ? "add" : "murmur";
}

Classifier::Classifier(std::shared_ptr<const Network> network, Organ organ)
    : organ_(organ), network_(std::move(network)), calibrations_(parse_calibrations(organ, {})) {}

Classifier::Classifier(const ModelStore& models, Organ organ)
    : organ_(organ), network_(models.network(classifier_id(organ))),
      source_network_(models.network(source_model_id)) {
    try {
        calibrations_ =
            parse_calibrations(organ, models.metadata(classifier_id(organ), calibration_key));
    } catch (const Error& error) {
        throw FileError(models.options().file_of(classifier_id(organ)), error.what());
    }
}

Classification Classifier::classify(const Signal& signal, Progress& progress) const {
    Classification classification = listen_to(signal, progress);
    // The check takes a small part of the time, and the bar must not start again.
    Progress unreported = progress.without_reports();
    classification.refusal = refusal_of(signal, unreported);
    if (classification.refusal)
        classification.findings.clear();
    return classification;
}

Classification Classifier::listen_to(const Signal& signal, Progress& progress) const {
    const std::vector<FindingKind> kinds = finding_kinds_of(organ_);
    const LogitTracks tracks = scan_windows(*network_, kinds.size(), signal, organ_, progress);
    Classification classification;
    for (std::size_t i = 0; i < kinds.size(); ++i) {
        classification.evidence.emplace_back(kinds[i], SoundImager::step_s, tracks[i],
                                             calibrations_[i]);
        std::ranges::copy(classification.evidence.back().find(signal.seconds()),
                          std::back_inserter(classification.findings));
    }
    std::ranges::stable_sort(classification.findings, {},
                             [](const Finding& finding) { return finding.span.start_s; });
    return classification;
}

std::optional<std::string> Classifier::refusal_of(const Signal& signal, Progress& progress) const {
    if (auto reason = fault_of_recording(signal, organ_); reason || !source_network_)
        return reason;
    return fault_of_source(judge_source(*source_network_, signal, progress), organ_);
}

} // namespace auscult

#include "core/research/evaluation/predictions.h"

#include "core/analysis/analyse.h"
#include "core/audio/files/sound_file.h"
#include "core/labels/label_meaning.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {
namespace {

/// A label may name the sounds, as "diastolic" or "s3" does. CirCor's murmurs are all but never
/// diastolic.
std::optional<bool> named_truth(const IndexEntry& entry, FindingKind kind) {
    const std::string_view id = id_of(kind).substr(0, id_of(kind).find("-murmur"));
    if (std::ranges::count(split(entry.label, ' '), id) > 0)
        return true;
    if (entry.label == "ms")
        return kind == FindingKind::diastolic_murmur ? std::optional(true) : std::nullopt;
    if (entry.has_murmur() == true && is_murmur(kind))
        return kind == FindingKind::systolic_murmur;
    return entry.label == "normal" ? std::optional(false) : std::nullopt;
}

} // namespace

std::optional<bool> Prediction::truth_of(FindingKind kind) const {
    // Crackles and wheezes have real cases enough.
    if (planted)
        return kind <= FindingKind::wheeze ? std::nullopt
                                           : std::optional(counts_as(*planted, kind));
    if (kind == FindingKind::murmur)
        return entry.has_murmur();
    if (organ_of(kind) == Organ::heart)
        return named_truth(entry, kind);
    if (std::ranges::count(breath_label_ids, entry.label) > 0)
        return holds(entry.lung_label(), kind);
    if (const auto named = kinds_named_by(entry.label); !named.empty())
        return named.contains(kind);
    if (breaths.empty())
        return std::nullopt;
    return std::ranges::any_of(
        breaths, [&](const LabelledBreath& breath) { return holds(breath.label, kind); });
}

std::optional<bool> Prediction::truth_of(const Finding& mark) const {
    std::optional<bool> truth;
    if (truth_of(mark.kind) == false)
        truth = false;
    for (const LabelledBreath& breath : breaths)
        if (coincide(breath.span, mark.span))
            truth = truth.value_or(false) || holds(breath.label, mark.kind);
    return truth;
}

bool Prediction::is_marked(TimeSpan breath, FindingKind kind) const {
    return std::ranges::any_of(classification.findings, [&](const Finding& finding) {
        return counts_as(finding.kind, kind) && coincide(breath, finding.span);
    });
}

std::vector<Prediction>
predict_each(const std::vector<IndexEntry>& entries,
             const std::function<Classification(const Signal&, Progress&)>& classify) {
    Progress progress;
    std::vector<Prediction> predictions;
    for (const IndexEntry& entry : entries) {
        const Signal signal = read_recording(entry.file).signal;
        Classification classification = classify(signal, progress);
        const bool is_lung = organ_of(classification.evidence.front().kind()) == Organ::lung;
        predictions.push_back(
            {entry, signal.seconds(),
             is_lung ? read_labelled_breaths(entry) : std::vector<LabelledBreath>(),
             std::move(classification)});
    }
    return predictions;
}

std::vector<Prediction> predict_all(const Classifier& classifier,
                                    const std::vector<IndexEntry>& entries) {
    return predict_each(entries, [&](const Signal& signal, Progress& progress) {
        return classifier.classify(signal, progress);
    });
}

std::vector<Prediction> predict_all(const ModelStore& models, Organ organ,
                                    const std::vector<IndexEntry>& entries) {
    return predict_each(entries, [&](const Signal& signal, Progress& progress) {
        return analyse(models, signal, organ, progress).hearing->classification;
    });
}

std::vector<Verdict> recording_verdicts(std::span<const Prediction> predictions, FindingKind kind) {
    std::vector<Verdict> verdicts;
    for (const Prediction& prediction : predictions)
        if (const auto truth = prediction.truth_of(kind))
            verdicts.push_back({prediction.classification.evidence_of(kind).probability(), *truth});
    return verdicts;
}

std::vector<Verdict> breath_verdicts(std::span<const Prediction> predictions, FindingKind kind) {
    std::vector<Verdict> verdicts;
    for (const Prediction& prediction : predictions)
        for (const LabelledBreath& breath : prediction.breaths)
            verdicts.push_back(
                {prediction.classification.evidence_of(kind).probability_in(breath.span),
                 holds(breath.label, kind)});
    return verdicts;
}

std::vector<Verdict> mark_verdicts(std::span<const Prediction> predictions, FindingKind kind) {
    std::vector<Verdict> verdicts;
    for (const Prediction& prediction : predictions)
        for (const Finding& mark : prediction.classification.findings)
            if (const auto truth = prediction.truth_of(mark); truth && mark.kind == kind)
                verdicts.push_back({mark.probability, *truth});
    return verdicts;
}

} // namespace auscult

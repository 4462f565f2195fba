#include "core/analysis/analysis.h"

#include "core/support/hash.h"

namespace auscult {
namespace {

void mark_and_describe(Analysis& analysis, const Signal& signal) {
    const Appraisal& appraisal = analysis.appraisal;
    if (analysis.organ == Organ::heart) {
        analysis.classification.mark(signal.seconds(), appraisal.phases);
        analysis.heart = describe_heart(signal, appraisal.phases, analysis.classification.findings);
    } else {
        analysis.lungs =
            describe_lungs(signal, analysis.classification.findings, appraisal.breaths);
    }
}

} // namespace

Analysis analyse(const ModelStore& models, const Signal& signal, std::optional<Organ> organ,
                 Progress& progress, const Groundwork& known) {
    Progress judging = progress.part(0, 0.15);
    Progress classifying = progress.part(0.15, 0.65);
    Progress appraising = progress.part(0.65, 1);
    const SourceTimeline sources =
        known.sources ? *known.sources : SourceClassifier(models).classify(signal, judging);
    Analysis analysis;
    analysis.guess = guess_organ(sources);
    analysis.organ = organ.value_or(analysis.guess.organ);
    const Assessability assessability =
        judge_assessability(signal, analysis.organ, sources, known.levels);
    analysis.classification =
        Classifier(models, analysis.organ).classify(signal, assessability, classifying);
    analysis.appraisal = appraise(models, signal, analysis.organ, appraising, assessability);
    mark_and_describe(analysis, signal);
    analysis.weights_hash = analysis_weights_hash(models, analysis.organ);
    return analysis;
}

Analysis corrected(Analysis analysis, const Signal& signal,
                   std::span<const Correction> corrections) {
    if (corrections.empty())
        return analysis;
    Appraisal& appraisal = analysis.appraisal;
    if (analysis.organ == Organ::heart) {
        appraisal.phases = corrected(appraisal.phases, corrections);
        appraisal.heart_rate_bpm = heart_rate_bpm(appraisal.phases);
        appraisal.snr_db = estimated_snr_db(signal, appraisal.phases);
    } else {
        appraisal.breaths = corrected(appraisal.breaths, corrections, signal.seconds());
    }
    mark_and_describe(analysis, signal);
    return analysis;
}

std::string analysis_weights_hash(const ModelStore& models, Organ organ) {
    return hash_of(models.weights_hash(source_model_id) +
                   models.weights_hash(classifier_id(organ)) +
                   models.weights_hash(rhythm_model_id(organ)) +
                   (organ == Organ::lung ? models.weights_hash(cycles_model_id) : ""));
}

std::map<Organ, std::string> analysis_weights_hashes(const ModelStore& models) {
    return {{Organ::heart, analysis_weights_hash(models, Organ::heart)},
            {Organ::lung, analysis_weights_hash(models, Organ::lung)}};
}

DenoiserCheck check_denoiser(const ModelStore& models, const Analysis& original,
                             const Signal& denoised, Progress& progress) {
    DenoiserCheck check{{}, estimated_snr_db(denoised, original.appraisal.phases)};
    if (!original.classification.refusal)
        check.changes = changes_between(
            original.classification,
            Classifier(models, original.organ)
                .classify(denoised, {{}, original.classification.left_out}, progress));
    return check;
}

} // namespace auscult

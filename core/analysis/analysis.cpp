#include "core/analysis/analysis.h"

#include "core/support/hash.h"

namespace auscult {

Analysis analyse(const ModelStore& models, const Signal& signal, std::optional<Organ> organ,
                 Progress& progress) {
    Progress judging = progress.part(0, 0.15);
    Progress classifying = progress.part(0.15, 0.65);
    Progress appraising = progress.part(0.65, 1);
    const SourceTimeline sources = SourceClassifier(models).classify(signal, judging);
    Analysis analysis;
    analysis.guess = guess_organ(sources);
    analysis.organ = organ.value_or(analysis.guess.organ);
    const Assessability assessability = judge_assessability(signal, analysis.organ, sources);
    analysis.classification =
        Classifier(models, analysis.organ).classify(signal, assessability, classifying);
    analysis.appraisal = appraise(models, signal, analysis.organ, appraising, assessability);
    analysis.classification.mark(signal.seconds(), analysis.appraisal.phases);
    analysis.weights_hash = analysis_weights_hash(models, analysis.organ);
    return analysis;
}

std::string analysis_weights_hash(const ModelStore& models, Organ organ) {
    return hash_of(models.weights_hash(source_model_id) +
                   models.weights_hash(classifier_id(organ)) +
                   models.weights_hash(rhythm_model_id(organ)));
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

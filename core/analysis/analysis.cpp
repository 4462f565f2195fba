#include "core/analysis/analysis.h"

#include "core/analysis/sound_source.h"
#include "core/support/hash.h"

namespace auscult {

Analysis analyse(const ModelStore& models, const Signal& signal, std::optional<Organ> organ,
                 Progress& progress) {
    Progress guessing = progress.part(0, 0);
    Progress classifying = progress.part(0, 0.6);
    Progress appraising = progress.part(0.6, 1);
    Analysis analysis;
    analysis.organ = organ ? *organ : guess_source(models, signal, guessing).organ();
    analysis.classification = Classifier(models, analysis.organ).classify(signal, classifying);
    analysis.appraisal = appraise(models, signal, analysis.organ, appraising);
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
        check.changes =
            changes_between(original.classification,
                            Classifier(models, original.organ).listen_to(denoised, progress));
    return check;
}

} // namespace auscult

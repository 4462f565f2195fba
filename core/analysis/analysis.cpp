#include "core/analysis/analysis.h"

#include "core/analysis/source/periodicity.h"
#include "core/support/hash.h"

namespace auscult {
namespace {

/// Raise an organ's number whenever its answers change with the same weights, so that stored
/// analyses are made anew.
constexpr int rules_version(Organ organ) {
    return organ == Organ::heart ? 2 : 1;
}

void describe(Analysis& analysis, const Signal& signal) {
    const Appraisal& appraisal = analysis.appraisal;
    if (analysis.organ == Organ::heart)
        analysis.heart = describe_heart(signal, *analysis.heart_frames, appraisal.phases,
                                        analysis.classification);
    else
        analysis.lungs =
            describe_lungs(signal, analysis.classification.findings, appraisal.breaths);
}

void analyse_heart(Analysis& analysis, const ModelStore& models, const Signal& signal,
                   const SourceTimeline& sources, const std::optional<RawLevels>& levels,
                   Progress& progress) {
    Progress hearing = progress.part(0, 0.6);
    Progress classifying = progress.part(0.6, 0.7);
    Progress probing = progress.part(0.7, 1);
    const HeartListener listener(models);
    HeardHeart heard = listener.hear(signal, hearing);
    const Assessability assessability =
        judge_assessability(signal, Organ::heart, heard.amended(sources), levels);
    heard.leave_out(assessability.left_out);
    analysis.classification = listener.classify(signal, heard, assessability, classifying);
    if (!assessability.refusal)
        listener.probe(heard, analysis.classification, probing);
    analysis.appraisal = appraise_heart(signal, heard, assessability);
    analysis.heart_frames = heard.frames;
}

void analyse_lungs(Analysis& analysis, const ModelStore& models, const Signal& signal,
                   const SourceTimeline& sources, const std::optional<RawLevels>& levels,
                   Progress& progress) {
    Progress classifying = progress.part(0, 0.6);
    Progress appraising = progress.part(0.6, 1);
    const Assessability assessability = judge_assessability(signal, Organ::lung, sources, levels);
    analysis.classification =
        Classifier(models, Organ::lung).classify(signal, assessability, classifying);
    analysis.appraisal = appraise_lungs(models, signal, appraising, assessability);
}

} // namespace

Analysis analyse(const ModelStore& models, const Signal& signal, std::optional<Organ> organ,
                 Progress& progress, const Groundwork& known) {
    Progress judging = progress.part(0, 0.15);
    Progress rest = progress.part(0.15, 1);
    const SourceTimeline sources =
        known.sources ? *known.sources : SourceClassifier(models).classify(signal, judging);
    Analysis analysis;
    analysis.guess = guess_organ(sources);
    analysis.organ = organ.value_or(analysis.guess.organ);
    (analysis.organ == Organ::heart ? analyse_heart : analyse_lungs)(analysis, models, signal,
                                                                     sources, known.levels, rest);
    describe(analysis, signal);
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
        name_heart_sounds(analysis.classification, *analysis.heart_frames, appraisal.phases);
    } else {
        appraisal.breaths = corrected(appraisal.breaths, corrections, signal.seconds());
    }
    describe(analysis, signal);
    return analysis;
}

std::vector<std::string> analysis_model_ids(const ModelStore& models, Organ organ) {
    if (organ == Organ::heart)
        return HeartListener::model_ids(models);
    return {classifier_id(organ), rhythm_model_id(organ), cycles_model_id};
}

std::string analysis_weights_hash(const ModelStore& models, Organ organ) {
    std::string hashes = models.weights_hash(source_model_id);
    for (const std::string& id : analysis_model_ids(models, organ))
        hashes += models.weights_hash(id);
    return hash_of(hashes + std::to_string(rules_version(organ)));
}

std::map<Organ, std::string> analysis_weights_hashes(const ModelStore& models) {
    return {{Organ::heart, analysis_weights_hash(models, Organ::heart)},
            {Organ::lung, analysis_weights_hash(models, Organ::lung)}};
}

DenoiserCheck check_denoiser(const ModelStore& models, const Analysis& original,
                             const Signal& denoised, Progress& progress) {
    DenoiserCheck check{{}, estimated_snr_db(denoised, original.appraisal.phases)};
    if (original.classification.refusal)
        return check;
    const Assessability same_stretches{{}, original.classification.left_out};
    check.changes = changes_between(
        original.classification,
        original.organ == Organ::heart
            ? HeartListener(models).classify(denoised, same_stretches, progress)
            : Classifier(models, Organ::lung).classify(denoised, same_stretches, progress));
    return check;
}

} // namespace auscult

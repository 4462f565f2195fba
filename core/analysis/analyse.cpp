#include "core/analysis/analyse.h"

#include "core/analysis/heart/beat_evidence.h"
#include "core/analysis/heart/beat_intervals.h"
#include "core/analysis/heart/beats.h"
#include "core/analysis/heart/heart_listener.h"
#include "core/analysis/lung/lung_description.h"
#include "core/analysis/lung/lung_listener.h"
#include "core/analysis/source/quality.h"
#include "core/support/hash.h"

#include <utility>

namespace auscult {
namespace {

/// Raise an organ's number whenever its answers change with the same weights, so that stored
/// analyses are made anew.
constexpr int rules_version(Organ organ) {
    constexpr int of_hearts = 5;
    constexpr int of_lungs = 5;
    return organ == Organ::heart ? of_hearts : of_lungs;
}

Hearing hear_heart(Analysis& analysis, const ModelStore& models, const Signal& signal,
                   const SourceTimeline& sources, RawLevels levels, Progress& progress) {
    Progress listening = progress.part(0, 0.6);
    Progress classifying = progress.part(0.6, 0.7);
    Progress probing = progress.part(0.7, 1);
    constexpr int lowest_rate_for_highs_hz = 1000;
    const HeartListener listener(models);
    HeardHeart heard = listener.hear(signal, listening);
    const Assessability assessability =
        judge_assessability(signal, Organ::heart, heard.amended(sources), levels);
    heard.leave_out(assessability.left_out);
    Hearing hearing{listener.classify(signal, heard, assessability, classifying), heard.frames,
                    listener.limits()};
    if (!assessability.refusal)
        listener.probe(heard, hearing.classification, probing);
    // The probes are planted after resampling, and so would be found where no real one could be.
    for (const FindingKind kind :
         {FindingKind::diastolic_murmur, FindingKind::click, FindingKind::opening_snap})
        if (Evidence& evidence = hearing.classification.evidence_of(kind);
            signal.rate_hz < lowest_rate_for_highs_hz && !assessability.refusal &&
            !evidence.is_suspected())
            evidence.set_hindrance(Hindrance::lacks_highs);
    analysis.quality = quality_of(signal, Organ::heart, heard.quality_log_odds, levels);
    analysis.quality.is_clear = analysis.quality.score >= listener.limits().least_clear_quality;
    if (assessability.holds_organ && levels.sounding_s > 0)
        analysis.phases = std::move(heard.phases);
    return hearing;
}

Hearing hear_lungs(Analysis& analysis, const ModelStore& models, const Signal& signal,
                   const SourceTimeline& sources, RawLevels levels, Progress& progress) {
    constexpr double borderline_quality = 2.5;
    const Assessability assessability = judge_assessability(signal, Organ::lung, sources, levels);
    HeardLungs heard = LungListener(models).hear(signal, assessability, progress);
    analysis.quality = quality_of(signal, Organ::lung, heard.quality_log_odds, levels);
    analysis.quality.is_clear = analysis.quality.score >= borderline_quality;
    if (assessability.holds_organ && levels.sounding_s > 0)
        analysis.breaths = std::move(heard.breaths);
    return {std::move(heard.classification), nullptr, {}, heard.is_rate_sure};
}

void measure_heart(Analysis& analysis, const Signal& signal) {
    const Hearing& hearing = *analysis.hearing;
    const HeartLimits& limits = hearing.heart_limits;
    analysis.heart = describe_heart(signal, *hearing.heart_frames, analysis.phases,
                                    hearing.classification, limits);
    analysis.heart.visit_log_odds =
        limits.visit_slope * log_odds_of(analysis.probability(FindingKind::murmur)) +
        limits.visit_bias;
    analysis.set_measure(Measure::heart_rate, heart_rate_bpm(analysis.phases));
    analysis.set_measure(Measure::snr, estimated_snr_db(signal, analysis.phases));
    if (const auto intervals = beat_intervals(analysis.phases, limits)) {
        analysis.heart.rhythm = intervals->rhythm;
        analysis.set_measure(Measure::systole, intervals->systolic_s);
        analysis.set_measure(Measure::diastole, intervals->diastolic_s);
    }
}

/// Fills in all that follows from the hearing, the beats and the breaths.
void draw_conclusions(Analysis& analysis, const Signal& signal) {
    const Classification& classification = analysis.hearing->classification;
    analysis.readings = classification.readings();
    analysis.refusal = classification.refusal;
    analysis.is_calibrated = classification.is_calibrated();
    analysis.left_out = classification.left_out;
    analysis.findings = classification.findings;
    analysis.measures = {
        {Measure::beat_count,
         std::ranges::count(analysis.phases, HeartState::s1, &HeartPhase::state)},
        {Measure::breath_count, std::ranges::count_if(analysis.breaths, &Breath::is_whole)}};
    if (analysis.organ == Organ::heart)
        return measure_heart(analysis, signal);
    describe_lungs(analysis, signal);
    if (analysis.hearing->is_rate_sure)
        analysis.set_measure(Measure::breathing_rate, breathing_rate_bpm(analysis.breaths));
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
    analysis.weights_hash = analysis_weights_hash(models, analysis.organ);
    analysis.rules_version = rules_version(analysis.organ);
    const RawLevels levels = known.levels ? *known.levels : raw_levels_of(signal);
    analysis.hearing =
        std::make_shared<const Hearing>((analysis.organ == Organ::heart ? hear_heart : hear_lungs)(
            analysis, models, signal, sources, levels, rest));
    draw_conclusions(analysis, signal);
    return analysis;
}

Analysis corrected(Analysis analysis, const Signal& signal,
                   std::span<const Correction> corrections) {
    if (corrections.empty())
        return analysis;
    Hearing hearing = *analysis.hearing;
    if (analysis.organ == Organ::heart) {
        analysis.phases = corrected(analysis.phases, corrections);
        name_heart_sounds(hearing.classification, *hearing.heart_frames, analysis.phases);
    } else {
        const std::vector<Breath> breaths =
            corrected(analysis.breaths, corrections, signal.seconds());
        hearing.is_rate_sure |= std::exchange(analysis.breaths, breaths) != breaths;
    }
    analysis.hearing = std::make_shared<const Hearing>(std::move(hearing));
    draw_conclusions(analysis, signal);
    return analysis;
}

std::vector<std::string> analysis_model_ids(const ModelStore& models, Organ organ) {
    if (organ == Organ::heart)
        return HeartListener::model_ids(models);
    return LungListener::model_ids(models);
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
    DenoiserCheck check{{}, estimated_snr_db(denoised, original.phases)};
    if (original.refusal)
        return check;
    const Assessability same_stretches{{}, original.left_out};
    check.changes = changes_between(
        original.hearing->classification,
        original.organ == Organ::heart
            ? HeartListener(models).classify(denoised, same_stretches, progress)
            : LungListener(models).hear(denoised, same_stretches, progress).classification);
    return check;
}

} // namespace auscult

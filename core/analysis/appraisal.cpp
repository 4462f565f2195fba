#include "core/analysis/appraisal.h"

namespace auscult {

Appraisal appraise(const ModelStore& models, const Signal& signal, Organ organ, Progress& progress,
                   const Assessability& assessability) {
    const Rhythm rhythm =
        follow_rhythm(*models.network(rhythm_model_id(organ)), signal, organ, progress);
    const RawLevels levels = assessability.levels ? *assessability.levels : raw_levels_of(signal);
    Appraisal appraisal{quality_of(signal, organ, rhythm, levels)};
    if (!assessability.holds_organ || levels.sounding_s == 0)
        return appraisal;
    if (organ == Organ::lung) {
        Progress quiet = progress.without_reports();
        appraisal.breaths = find_breaths(*models.network(cycles_model_id), signal, quiet);
        std::erase_if(appraisal.breaths, [&](const Breath& breath) {
            return is_left_out(assessability.left_out,
                               breath.span.start_s + breath.span.seconds() / 2);
        });
        return appraisal;
    }
    appraisal.phases = heart_phases_of(rhythm, signal.seconds());
    std::erase_if(appraisal.phases, [&](const HeartPhase& phase) {
        return is_left_out(assessability.left_out, (phase.span.start_s + phase.span.end_s) / 2);
    });
    appraisal.heart_rate_bpm = heart_rate_bpm(appraisal.phases);
    appraisal.snr_db = estimated_snr_db(signal, appraisal.phases);
    return appraisal;
}

} // namespace auscult

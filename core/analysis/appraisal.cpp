#include "core/analysis/appraisal.h"

#include "core/analysis/source/periodicity.h"

namespace auscult {

Appraisal appraise_heart(const Signal& signal, const HeardHeart& heard,
                         const Assessability& assessability) {
    const RawLevels levels = assessability.levels ? *assessability.levels : raw_levels_of(signal);
    const Quality quality = quality_of(signal, Organ::heart, heard.quality_log_odds, levels);
    if (!assessability.holds_organ || levels.sounding_s == 0)
        return {quality};
    return {quality, heard.phases, heart_rate_bpm(heard.phases),
            estimated_snr_db(signal, heard.phases)};
}

Appraisal appraise_lungs(const ModelStore& models, const Signal& signal, Progress& progress,
                         const Assessability& assessability) {
    const Rhythm rhythm =
        follow_rhythm(*models.network(rhythm_model_id(Organ::lung)), signal, Organ::lung, progress);
    const RawLevels levels = assessability.levels ? *assessability.levels : raw_levels_of(signal);
    Appraisal appraisal{quality_of(signal, Organ::lung, rhythm.quality_log_odds, levels)};
    if (!assessability.holds_organ || levels.sounding_s == 0)
        return appraisal;
    Progress quiet = progress.without_reports();
    appraisal.breaths = find_breaths(*models.network(cycles_model_id), signal, quiet);
    std::erase_if(appraisal.breaths, [&](const Breath& breath) {
        return is_left_out(assessability.left_out, breath.span.start_s + breath.span.seconds() / 2);
    });
    return appraisal;
}

} // namespace auscult

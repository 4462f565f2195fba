#include "core/analysis/analysis_json.h"

namespace auscult {
namespace {

Json wheeze_fields(const WheezeDescription& wheeze) {
    const char* const phase = wheeze.is_expiratory == true ? "expiration" : "inspiration";
    return {{"pitch_hz", rounded(wheeze.sound.pitch_hz, 1)},
            {"length_s", rounded(wheeze.sound.length_s, 3)},
            {"polyphonic", wheeze.sound.has_several_tones},
            {"rhonchus", wheeze.sound.is_rhonchus()},
            {"breath_share", number_or_null(wheeze.breath_share, 3)},
            {"breath_phase", wheeze.is_expiratory ? Json(phase) : Json()}};
}

Json crackle_fields(const CrackleDescription& crackle) {
    const bool is_measured = crackle.count > 0;
    const char* const texture = crackle.is_fine() ? "fine" : "coarse";
    return {{"count_per_breath", crackle.count},
            {"two_cycles_ms", is_measured ? Json(rounded(1000 * crackle.two_cycles_s, 1)) : Json()},
            {"texture", is_measured ? Json(texture) : Json()},
            {"breath_phase", crackle.place ? Json(id_of(*crackle.place)) : Json()}};
}

std::vector<Finding> one_for_each_beat(std::span<const Finding> findings) {
    std::vector<Finding> all;
    for (const Finding& finding : findings)
        for (const TimeSpan span :
             finding.parts.empty() ? std::vector{finding.span} : finding.parts)
            all.push_back({finding.kind, span, finding.score, finding.probability});
    std::ranges::stable_sort(all, {}, [](const Finding& finding) { return finding.span.start_s; });
    return all;
}

} // namespace

Json json_of(const Finding& finding) {
    return {{"start", rounded(finding.span.start_s, 6)},
            {"end", rounded(finding.span.end_s, 6)},
            {"label", id_of(is_murmur(finding.kind) ? FindingKind::murmur : finding.kind)},
            {"kind", id_of(finding.kind)},
            {"score", rounded(finding.score, 4)},
            {"probability", rounded(finding.probability, 4)}};
}

Json murmur_fields(const std::optional<MurmurDescription>& murmur) {
    const MurmurDescription known = murmur.value_or(MurmurDescription());
    Json fields{
        {"murmur_phase", known.phase_id()},       {"murmur_timing", known.timing_id()},
        {"murmur_loudness", known.loudness_id()}, {"murmur_shape", known.shape_id()},
        {"murmur_pitch", known.pitch_id()},       {"murmur_pitch_hz", rounded(known.pitch_hz, 0)}};
    if (!murmur)
        std::fill(fields.begin(), fields.end(), Json());
    return fields;
}

Json rhythm_fields(std::optional<HeartRhythm> rhythm) {
    return {{"irregular", rhythm ? Json(rhythm != HeartRhythm::regular) : Json()},
            {"rhythm", rhythm ? Json(id_of(*rhythm)) : Json()}};
}

Json probability_fields(const Classification& classification) {
    Json fields;
    for (const Evidence& evidence : classification.evidence)
        fields[std::string(id_of(evidence.kind()))] = rounded(evidence.probability(), 4);
    for (const Evidence& evidence : classification.by_name())
        fields["probabilities"][std::string(id_of(evidence.kind()))] =
            !classification.refusal && evidence.can_tell()
                ? Json(rounded(evidence.probability(), 4))
                : Json();
    return fields;
}

Json description_fields(const Analysis& analysis) {
    const auto& [beat, best_guess, murmurs, gallop, intervals] = analysis.heart;
    const LungDescription& lungs = analysis.lungs;
    Json fields = murmur_fields(best_guess);
    fields["murmurs"] = Json::array();
    for (const auto& [kind, murmur] : murmurs)
        fields["murmurs"].push_back(
            {{"kind", id_of(kind)},
             {"probability", rounded(analysis.classification.evidence_of(kind).probability(), 4)},
             {"phase", murmur.phase_id()},
             {"timing", murmur.timing_id()},
             {"shape", murmur.shape_id()},
             {"pitch", murmur.pitch_id()},
             {"pitch_hz", rounded(murmur.pitch_hz, 0)},
             {"loudness", murmur.loudness_id()}});
    fields["heart_rate_bpm"] = number_or_null(analysis.appraisal.heart_rate_bpm, 1);
    fields["systole_s"] = intervals ? Json(rounded(intervals->systolic_s, 3)) : Json();
    fields["diastole_s"] = intervals ? Json(rounded(intervals->diastolic_s, 3)) : Json();
    fields.update(rhythm_fields(intervals ? intervals->rhythm : std::nullopt));
    fields["extra_sound"] = nullptr;
    if (gallop)
        fields["extra_sound"] = {{"after_s2_s", rounded(gallop->after_s2_s, 3)},
                                 {"timing", gallop->is_early ? "early" : "late"}};
    fields["breathing_rate_bpm"] =
        number_or_null(breathing_rate_bpm(analysis.appraisal.breaths), 1);
    fields["wheeze_description"] = lungs.wheeze ? wheeze_fields(*lungs.wheeze) : Json();
    fields["crackle_description"] = lungs.crackle ? crackle_fields(*lungs.crackle) : Json();
    return fields;
}

Json classification_fields(const Analysis& analysis) {
    const Classification& classification = analysis.classification;
    Json object{{"assessable", !classification.refusal}};
    if (classification.refusal)
        object["reason"] = *classification.refusal;
    object.update(probability_fields(classification));
    object["uncertain"] = object["left_out"] = Json::array();
    for (const FindingKind kind : classification.uncertain_kinds())
        object["uncertain"].push_back(id_of(kind));
    for (const UnusableStretch& stretch : classification.left_out)
        object["left_out"].push_back({{"start", rounded(stretch.span.start_s, 6)},
                                      {"end", rounded(stretch.span.end_s, 6)},
                                      {"sounds_like", id_of(stretch.source)}});
    object["organ_change"] = nullptr;
    if (const auto& change = analysis.guess.change)
        object["organ_change"] = {{"time", rounded(change->time_s, 6)}, {"to", id_of(change->to)}};
    object["calibrated"] = classification.is_calibrated();
    object["weights"] = analysis.weights_hash;
    object["findings"] = Json::array();
    auto wheeze = analysis.lungs.wheezes.begin();
    auto crackle = analysis.lungs.crackles.begin();
    for (const Finding& finding : one_for_each_beat(classification.findings)) {
        Json& mark = object["findings"].emplace_back(json_of(finding));
        if (organ_of(finding.kind) == Organ::lung)
            mark.update(finding.kind == FindingKind::wheeze ? wheeze_fields(*wheeze++)
                                                            : crackle_fields(*crackle++));
    }
    return object;
}

Json analysis_fields(const Analysis& analysis) {
    const Appraisal& appraisal = analysis.appraisal;
    Json object = classification_fields(analysis);
    object["organ"] = id_of(analysis.organ);
    if (analysis.organ == Organ::lung)
        object["murmur"] = nullptr;
    object["quality"] = rounded(appraisal.quality.score, 4);
    object["quality_reasons"] = Json::array();
    for (const QualityFault fault : appraisal.quality.reasons)
        object["quality_reasons"].push_back(id_of(fault));
    object.update(description_fields(analysis));
    object["snr_db"] = number_or_null(appraisal.snr_db, 2);
    object["beat_count"] = std::ranges::count(appraisal.phases, HeartState::s1, &HeartPhase::state);
    object["breath_count"] = std::ranges::count_if(appraisal.breaths, &Breath::is_whole);
    return object;
}

} // namespace auscult

#include "app/cli/description_fields.h"

namespace auscult::cli {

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

Json description_fields(const Analysis& analysis) {
    const auto& [beat, murmur, extra_sound, intervals] = analysis.heart;
    const LungDescription& lungs = analysis.lungs;
    Json fields = murmur_fields(murmur);
    fields["heart_rate_bpm"] = number_or_null(analysis.appraisal.heart_rate_bpm, 1);
    fields["systole_s"] = intervals ? Json(rounded(intervals->systolic_s, 3)) : Json();
    fields["diastole_s"] = intervals ? Json(rounded(intervals->diastolic_s, 3)) : Json();
    fields["irregular"] = intervals ? value_or_null(intervals->is_irregular) : Json();
    fields["extra_sound"] = nullptr;
    if (extra_sound)
        fields["extra_sound"] = {{"after_s2_s", rounded(extra_sound->after_s2_s, 3)},
                                 {"timing", extra_sound->is_early ? "early" : "late"}};
    fields["breathing_rate_bpm"] =
        number_or_null(breathing_rate_bpm(analysis.appraisal.breaths), 1);
    fields["wheeze_description"] = lungs.wheeze ? wheeze_fields(*lungs.wheeze) : Json();
    fields["crackle_description"] = lungs.crackle ? crackle_fields(*lungs.crackle) : Json();
    return fields;
}

} // namespace auscult::cli

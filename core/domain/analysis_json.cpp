#include "core/domain/analysis_json.h"

#include <utility>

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

/// A heart's mark is a run of beats, and each of those is a finding of its own here.
Json findings_by_beat(std::span<const Finding> findings) {
    std::vector<Finding> all;
    for (Finding finding : findings) {
        std::vector<TimeSpan> spans = std::exchange(finding.parts, {});
        spans.resize(std::max<std::size_t>(spans.size(), 1), finding.span);
        for (const TimeSpan span : spans)
            all.emplace_back(finding).span = span;
    }
    std::ranges::stable_sort(all, {}, [](const Finding& finding) { return finding.span.start_s; });
    Json list = Json::array();
    for (const Finding& finding : all)
        list.push_back(json_of(finding));
    return list;
}

Json span_fields(TimeSpan span) {
    return {{"start", rounded(span.start_s, 6)}, {"end", rounded(span.end_s, 6)}};
}

} // namespace

Json json_of(const Finding& finding) {
    Json object = span_fields(finding.span);
    object.update({{"label", id_of(row_of(finding.kind).broader.value_or(finding.kind))},
                   {"kind", id_of(finding.kind)},
                   {"score", rounded(finding.score, 4)},
                   {"probability", rounded(finding.probability, 4)}});
    if (finding.wheeze)
        object.update(wheeze_fields(*finding.wheeze));
    if (finding.crackle)
        object.update(crackle_fields(*finding.crackle));
    for (const double time_s : finding.ticks_s)
        object["crackle_times"].push_back(rounded(time_s, 4));
    return object;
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

Json ids_of(std::span<const FindingKind> kinds) {
    Json ids = Json::array();
    for (const FindingKind kind : kinds)
        ids.push_back(id_of(kind));
    return ids;
}

Json probability_fields(const Analysis& analysis) {
    Json fields = Json::object();
    if (!analysis.is_assessable())
        return fields;
    for (const KindReading& reading : analysis.readings) {
        const std::string id(id_of(reading.kind));
        if (std::ranges::count(finding_kinds_of(analysis.organ), reading.kind) > 0)
            fields[id] = rounded(reading.probability, 4);
        if (reading.kind != FindingKind::murmur)
            fields["probabilities"][id] = !analysis.refusal && reading.can_tell()
                                              ? Json(rounded(reading.probability, 4))
                                              : Json();
    }
    return fields;
}

std::map<FindingKind, MurmurDescription> described_murmurs(const Analysis& analysis) {
    const HeartDescription& heart = analysis.heart;
    if (heart.murmurs.empty() && heart.best_guess &&
        std::ranges::count(analysis.findings_by_name(), FindingKind::murmur) > 0)
        return {{FindingKind::murmur, *heart.best_guess}};
    return heart.murmurs;
}

Json description_fields(const Analysis& analysis) {
    const HeartDescription& heart = analysis.heart;
    const LungDescription& lungs = analysis.lungs;
    Json fields = murmur_fields(heart.best_guess);
    fields["murmurs"] = Json::array();
    for (const auto& [kind, murmur] : described_murmurs(analysis))
        fields["murmurs"].push_back({{"kind", id_of(kind)},
                                     {"probability", rounded(analysis.probability(kind), 4)},
                                     {"phase", murmur.phase_id()},
                                     {"timing", murmur.timing_id()},
                                     {"shape", murmur.shape_id()},
                                     {"pitch", murmur.pitch_id()},
                                     {"pitch_hz", rounded(murmur.pitch_hz, 0)},
                                     {"loudness", murmur.loudness_id()}});
    for (const MeasureRow& row : measure_rows()) {
        const auto value = analysis.measure(row.measure);
        fields[row.id] = value && row.decimals == 0 ? Json(std::lround(*value))
                                                    : number_or_null(value, row.decimals);
    }
    fields.update(rhythm_fields(heart.rhythm));
    fields["extra_sound"] = nullptr;
    if (heart.gallop)
        fields["extra_sound"] = {{"after_s2_s", rounded(heart.gallop->after_s2_s, 3)},
                                 {"timing", heart.gallop->is_early ? "early" : "late"}};
    fields["wheeze_description"] = lungs.wheeze ? wheeze_fields(*lungs.wheeze) : Json();
    fields["crackle_description"] = lungs.crackle ? crackle_fields(*lungs.crackle) : Json();
    return fields;
}

Json classification_fields(const Analysis& analysis) {
    Json object{{"assessable", value_or_null(analysis.is_assessable())}};
    if (analysis.refusal)
        object["reason"] = *analysis.refusal;
    object.update(probability_fields(analysis));
    object["uncertain"] = ids_of(analysis.uncertain_kinds());
    object["left_out"] = Json::array();
    for (const UnusableStretch& stretch : analysis.left_out)
        object["left_out"].emplace_back(span_fields(stretch.span))["sounds_like"] =
            id_of(stretch.source);
    object["organ_change"] = nullptr;
    if (const auto& change = analysis.guess.change)
        object["organ_change"] = {{"time", rounded(change->time_s, 6)}, {"to", id_of(change->to)}};
    object["calibrated"] = analysis.is_calibrated;
    object["weights"] = analysis.weights_hash;
    object["rules"] = analysis.rules_version;
    object["findings"] = findings_by_beat(analysis.findings);
    return object;
}

Json analysis_fields(const Analysis& analysis) {
    Json object = classification_fields(analysis);
    object["organ"] = id_of(analysis.organ);
    if (analysis.organ == Organ::lung)
        object["murmur"] = nullptr;
    object["quality"] = rounded(analysis.quality.score, 4);
    object["quality_reasons"] = Json::array();
    for (const QualityFault fault : analysis.quality.reasons)
        object["quality_reasons"].push_back(id_of(fault));
    object.update(description_fields(analysis));
    return object;
}

Json segmentation_fields(const Analysis& analysis) {
    Json object{{"phases", Json::array()}, {"breaths", Json::array()}};
    for (const HeartPhase& phase : analysis.phases)
        object["phases"].emplace_back(span_fields(phase.span))["label"] = id_of(phase.state);
    for (const Breath& breath : analysis.breaths)
        object["breaths"]
            .emplace_back(span_fields(breath.span))
            .update({{"expiration_start", rounded(breath.turn_s, 6)}, {"whole", breath.is_whole}});
    return object;
}

} // namespace auscult

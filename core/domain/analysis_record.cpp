#include "core/domain/analysis_record.h"

#include "core/support/error.h"

namespace auscult {
namespace {

constexpr int record_version = 1;

/// Null if it is missing.
const Json& field_of(const Json& object, const std::string& key) {
    static const Json missing;
    const auto found = object.find(key);
    return found != object.end() ? *found : missing;
}

template <typename Value>
std::optional<Value> optional_in(const Json& object, const std::string& key) {
    const Json& field = field_of(object, key);
    return field.is_null() ? std::nullopt : std::optional(field.get<Value>());
}

template <typename Enum>
Enum value_called(std::span<const std::string_view> ids, const Json& id) {
    const auto found = std::ranges::find(ids, id.get_ref<const std::string&>());
    if (found == ids.end())
        throw Error("an unknown id");
    return static_cast<Enum>(found - ids.begin());
}

Organ organ_in(const Json& id) {
    return organ_called(id.get_ref<const std::string&>()).value();
}

TimeSpan span_in(const Json& object) {
    return {object.at("start"), object.at("end")};
}

std::vector<KindReading> readings_in(const Json& fields, Organ organ) {
    std::vector<KindReading> readings;
    for (const FindingKind kind : all_finding_kinds()) {
        if (organ_of(kind) != organ)
            continue;
        const std::string id(id_of(kind));
        const auto is_among = [&](const char* list) {
            const Json& ids = field_of(fields, list);
            return std::find(ids.begin(), ids.end(), id) != ids.end();
        };
        const Json& probabilities = field_of(fields, "probabilities");
        const auto probability =
            optional_in<double>(fields.contains(id) ? fields : probabilities, id);
        KindReading reading{kind, probability.value_or(0), is_among("suspected"),
                            is_among("uncertain")};
        if (const Json& hindrance = field_of(field_of(fields, "hindrances"), id);
            !hindrance.is_null())
            reading.hindrance = value_called<Hindrance>(hindrance_ids, hindrance);
        if (probability || reading.is_suspected || probabilities.contains(id))
            readings.push_back(reading);
    }
    return readings;
}

MurmurDescription murmur_in(const Json& object, const std::string& prefix) {
    return {value_called<MurmurPhase>(murmur_phase_ids, object.at(prefix + "phase")),
            value_called<MurmurTiming>(murmur_timing_ids, object.at(prefix + "timing")),
            value_called<MurmurShape>(murmur_shape_ids, object.at(prefix + "shape")),
            object.at(prefix + "pitch_hz"),
            object.at(prefix + "loudness") == "loud",
            object.value(prefix + "prominence_db", 0.0),
            value_called<MurmurPitch>(murmur_pitch_ids, object.at(prefix + "pitch"))};
}

HeartDescription heart_in(const Json& fields) {
    HeartDescription heart;
    if (!field_of(fields, "murmur_phase").is_null())
        heart.best_guess = murmur_in(fields, "murmur_");
    for (const Json& murmur : field_of(fields, "murmurs"))
        heart.murmurs[value_called<FindingKind>(finding_kind_ids(), murmur.at("kind"))] =
            murmur_in(murmur, "");
    if (const Json& extra = field_of(fields, "extra_sound"); !extra.is_null())
        heart.gallop = {extra.at("after_s2_s"), extra.at("timing") == "early"};
    if (const Json& rhythm = field_of(fields, "rhythm"); !rhythm.is_null())
        heart.rhythm = value_called<HeartRhythm>(heart_rhythm_ids, rhythm);
    heart.visit_log_odds = optional_in<double>(fields, "visit_log_odds");
    return heart;
}

std::optional<WheezeDescription> wheeze_in(const Json& object) {
    if (!object.contains("polyphonic"))
        return std::nullopt;
    const auto phase = optional_in<std::string>(object, "breath_phase");
    return WheezeDescription{
        {object.at("pitch_hz"), object.at("length_s"), object.at("polyphonic")},
        optional_in<double>(object, "breath_share"),
        phase ? std::optional(phase == "expiration") : std::nullopt};
}

std::optional<CrackleDescription> crackle_in(const Json& object) {
    if (!object.contains("count_per_breath"))
        return std::nullopt;
    CrackleDescription crackle{object.at("count_per_breath"),
                               optional_in<double>(object, "two_cycles_ms").value_or(0) / 1000};
    if (const Json& place = field_of(object, "breath_phase"); !place.is_null())
        crackle.place = value_called<BreathPlace>(breath_place_ids, place);
    return crackle;
}

Finding finding_in(const Json& mark) {
    Finding finding{value_called<FindingKind>(finding_kind_ids(),
                                              mark.at(mark.contains("kind") ? "kind" : "label")),
                    span_in(mark),
                    mark.value("score", 0.0),
                    mark.at("probability"),
                    {},
                    mark.value("crackle_times", std::vector<double>()),
                    wheeze_in(mark),
                    crackle_in(mark)};
    for (const Json& part : field_of(mark, "parts"))
        finding.parts.push_back(span_in(part));
    return finding;
}

} // namespace

AnalysisRecord record_of(const Analysis& analysis) {
    Json summary = analysis_fields(analysis);
    summary.erase("findings");
    summary.update(
        {{"version", record_version},
         {"channel", value_or_null(analysis.channel)},
         {"suspected", ids_of(analysis.suspected_kinds())},
         {"clear", analysis.quality.is_clear},
         {"guess",
          {id_of(analysis.guess.organ), analysis.guess.is_in_doubt, analysis.guess.is_sure}},
         {"visit_log_odds", number_or_null(analysis.heart.visit_log_odds, 3)}});
    if (const auto& murmur = analysis.heart.best_guess)
        summary["murmur_prominence_db"] = rounded(murmur->prominence_db, 2);
    for (std::size_t i = 0; const auto& [kind, murmur] : described_murmurs(analysis))
        summary["murmurs"][i++]["prominence_db"] = rounded(murmur.prominence_db, 2);
    for (const KindReading& reading : analysis.readings)
        if (!reading.can_tell())
            summary["hindrances"][std::string(id_of(reading.kind))] =
                hindrance_ids[static_cast<int>(reading.hindrance)];
    Json known;
    for (const auto& [key, value] : summary.items())
        if (!value.empty())
            known[key] = value;

    Json timeline = segmentation_fields(analysis);
    for (const Finding& finding : analysis.findings) {
        Json& mark = timeline["findings"].emplace_back(json_of(finding));
        for (const TimeSpan part : finding.parts)
            mark["parts"].push_back(
                {{"start", rounded(part.start_s, 6)}, {"end", rounded(part.end_s, 6)}});
    }
    return {json_line(known), json_line(timeline)};
}

std::optional<Analysis> analysis_in(const AnalysisRecord& record) {
    if (record.summary.empty())
        return std::nullopt;
    try {
        Json fields = Json::parse(record.summary);
        if (fields.at("version") != record_version)
            return std::nullopt;
        if (!record.timeline.empty())
            fields.update(Json::parse(record.timeline));
        return analysis_of_fields(fields);
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

Analysis analysis_of_fields(const Json& fields) {
    Analysis analysis{organ_in(fields.at("organ")),
                      {fields.value("quality", 1.0), {}, fields.value("clear", true)}};
    for (const Json& fault : field_of(fields, "quality_reasons"))
        analysis.quality.reasons.push_back(value_called<QualityFault>(quality_fault_ids, fault));
    analysis.weights_hash = fields.value("weights", "");
    analysis.rules_version = fields.value("rules", 0);
    if (field_of(fields, "assessable") == false)
        analysis.refusal = fields.value("reason", "");
    analysis.is_calibrated = fields.value("calibrated", false);
    analysis.channel = optional_in<int>(fields, "channel");
    if (const Json& guess = field_of(fields, "guess"); !guess.is_null())
        analysis.guess = {organ_in(guess.at(0)), guess.at(1), guess.at(2)};
    if (const Json& change = field_of(fields, "organ_change"); !change.is_null())
        analysis.guess.change = {change.at("time"), organ_in(change.at("to"))};
    for (const Json& stretch : field_of(fields, "left_out"))
        analysis.left_out.push_back(
            {span_in(stretch),
             value_called<SoundSource>(sound_source_ids, stretch.at("sounds_like"))});
    for (const MeasureRow& row : measure_rows())
        analysis.set_measure(row.measure, optional_in<double>(fields, row.id));
    analysis.readings = readings_in(fields, analysis.organ);
    analysis.heart = heart_in(fields);
    analysis.lungs = {wheeze_in(field_of(fields, "wheeze_description")),
                      crackle_in(field_of(fields, "crackle_description"))};
    for (const Json& mark : field_of(fields, "findings"))
        analysis.findings.push_back(finding_in(mark));
    for (const Json& phase : field_of(fields, "phases"))
        analysis.phases.push_back(
            {span_in(phase), value_called<HeartState>(heart_state_ids, phase.at("label"))});
    for (const Json& breath : field_of(fields, "breaths"))
        analysis.breaths.push_back(
            {span_in(breath), breath.at("expiration_start"), breath.at("whole")});
    return analysis;
}

Analysis as_stored(Analysis analysis, int channel) {
    analysis.channel = channel;
    return analysis_in(record_of(analysis)).value();
}

} // namespace auscult

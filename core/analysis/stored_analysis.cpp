#include "core/analysis/stored_analysis.h"

#include "core/analysis/analysis_json.h"
#include "core/support/error.h"

#include <algorithm>

namespace auscult {
namespace {

template <typename Enum, std::size_t Count>
Enum stored_value(const std::array<std::string_view, Count>& ids, const Json& id) {
    const auto found = std::ranges::find(ids, id.get<std::string>());
    if (found == ids.end())
        throw Error("an unknown id");
    return static_cast<Enum>(found - ids.begin());
}

Measures measures_of(const Analysis& analysis) {
    Measures measures{analysis.classification.uncertain_kinds()};
    if (analysis.classification.refusal)
        return measures;
    measures.rate_bpm = analysis.organ == Organ::heart
                            ? analysis.appraisal.heart_rate_bpm
                            : breathing_rate_bpm(analysis.appraisal.breaths);
    if (analysis.heart.intervals)
        measures.is_irregular = analysis.heart.intervals->is_irregular;
    measures.murmur = analysis.heart.murmur;
    measures.extra_sound = analysis.heart.extra_sound;
    return measures;
}

} // namespace

bool StoredAnalysis::suspects(FindingKind kind) const {
    return std::ranges::count(findings, kind) > 0;
}

bool StoredAnalysis::is_uncertain(FindingKind kind) const {
    return measures && std::ranges::count(measures->uncertain, kind) > 0;
}

StoredAnalysis to_stored(const Analysis& analysis, int channel) {
    const Classification& classification = analysis.classification;
    StoredAnalysis stored{analysis.organ,
                          analysis.appraisal.quality.score,
                          classification.suspected_kinds(),
                          analysis.weights_hash,
                          channel,
                          !classification.refusal,
                          {},
                          measures_of(analysis),
                          json_line(analysis_fields(analysis))};
    if (!classification.refusal)
        for (const Evidence& evidence : classification.evidence)
            stored.probabilities[evidence.kind()] = evidence.probability();
    return stored;
}

Json json_of(const Measures& measures) {
    Json object{{"uncertain", Json::array()}};
    for (const FindingKind kind : measures.uncertain)
        object["uncertain"].push_back(id_of(kind));
    if (measures.rate_bpm)
        object["rate_bpm"] = *measures.rate_bpm;
    if (measures.is_irregular)
        object["irregular"] = *measures.is_irregular;
    if (const auto& murmur = measures.murmur)
        object["murmur"] = {
            {"phase", murmur->phase_id()}, {"timing", murmur->timing_id()},
            {"shape", murmur->shape_id()}, {"pitch_hz", murmur->pitch_hz},
            {"loud", murmur->is_loud},     {"prominence_db", murmur->prominence_db}};
    if (const auto& extra = measures.extra_sound)
        object["extra_sound"] = {{"after_s2_s", extra->after_s2_s}, {"early", extra->is_early}};
    return object;
}

std::optional<Measures> measures_in(const std::string& json) {
    if (json.empty())
        return std::nullopt;
    try {
        const Json object = parse_json(json);
        Measures measures;
        for (const Json& id : object.at("uncertain"))
            measures.uncertain.push_back(stored_value<FindingKind>(finding_kind_ids, id));
        if (object.contains("rate_bpm"))
            measures.rate_bpm = object["rate_bpm"].get<double>();
        if (object.contains("irregular"))
            measures.is_irregular = object["irregular"].get<bool>();
        if (const auto murmur = object.find("murmur"); murmur != object.end())
            measures.murmur = {stored_value<MurmurPhase>(murmur_phase_ids, murmur->at("phase")),
                               stored_value<MurmurTiming>(murmur_timing_ids, murmur->at("timing")),
                               stored_value<MurmurShape>(murmur_shape_ids, murmur->at("shape")),
                               murmur->at("pitch_hz"),
                               murmur->at("loud"),
                               murmur->at("prominence_db")};
        if (const auto extra = object.find("extra_sound"); extra != object.end())
            measures.extra_sound = {extra->at("after_s2_s"), extra->at("early")};
        return measures;
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

} // namespace auscult

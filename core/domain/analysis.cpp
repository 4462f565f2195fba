#include "core/domain/analysis.h"

namespace auscult {
namespace {

std::vector<FindingKind> kinds_where(std::span<const KindReading> readings,
                                     bool KindReading::*flag) {
    std::vector<FindingKind> kinds;
    for (const KindReading& reading : readings)
        if (reading.*flag)
            kinds.push_back(reading.kind);
    return kinds;
}

} // namespace

std::optional<bool> Analysis::is_assessable() const {
    return weights_hash.empty() ? std::nullopt : std::optional(!refusal);
}

KindReading Analysis::reading(FindingKind kind) const {
    const auto found = std::ranges::find(readings, kind, &KindReading::kind);
    return found != readings.end() ? *found : KindReading{kind};
}

std::vector<FindingKind> Analysis::suspected_kinds() const {
    return kinds_where(readings, &KindReading::is_suspected);
}

std::vector<FindingKind> Analysis::uncertain_kinds() const {
    return kinds_where(readings, &KindReading::is_uncertain);
}

std::vector<FindingKind> Analysis::findings_by_name() const {
    std::vector<FindingKind> kinds = suspected_kinds();
    for (const FindingKind kind : suspected_kinds())
        std::erase(kinds, row_of(kind).broader);
    std::ranges::stable_sort(kinds, {}, [this](FindingKind kind) {
        return std::pair(kind != FindingKind::stridor, reading(kind).is_uncertain);
    });
    return kinds;
}

std::optional<double> Analysis::measure(Measure measure) const {
    const auto found = measures.find(measure);
    return found != measures.end() ? std::optional(found->second) : std::nullopt;
}

void Analysis::set_measure(Measure measure, std::optional<double> value) {
    measures.erase(measure);
    if (value)
        measures[measure] = *value;
}

std::optional<double> Analysis::rate_bpm() const {
    if (refusal)
        return std::nullopt;
    return measure(organ == Organ::heart ? Measure::heart_rate : Measure::breathing_rate);
}

} // namespace auscult

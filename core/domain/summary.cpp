#include "core/domain/summary.h"

#include "core/dsp/levels.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {
namespace {

struct AssessedTake {
    std::size_t index = 0;
    const Analysis* analysis = nullptr;
};

bool is_assessed(const SiteTake& take) {
    return state_of(take.analysis) != SiteState::cannot_assess;
}

std::optional<double> median_or_none(std::vector<float> values) {
    if (values.empty())
        return std::nullopt;
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

/// A patient's murmur that is less likely than this is outweighed by the clear sites.
constexpr double least_doubted_murmur = 0.4;

/// A murmur spreads over the chest, and noise seldom does, so the other sites have a say too.
double probability_in_patient(FindingKind kind, std::span<const AssessedTake> takes) {
    std::vector<float> log_odds;
    for (const auto& [index, analysis] : takes) {
        const double own = log_odds_of(analysis->probability(kind));
        log_odds.push_back(static_cast<float>(
            kind == FindingKind::murmur ? analysis->heart.visit_log_odds.value_or(own) : own));
    }
    return probability_of(kind == FindingKind::murmur ? pooled_over_sites(log_odds)
                                                      : std::ranges::max(log_odds));
}

double loudness_rank(const Analysis& analysis, FindingKind kind) {
    const double log_odds = log_odds_of(analysis.probability(kind));
    if (kind != FindingKind::murmur)
        return log_odds;
    // With no beats there is nothing to describe, so any other site comes first.
    const auto& murmur = analysis.heart.best_guess;
    return 2 * log_odds + (murmur ? murmur->prominence_db : -1000);
}

/// Among many sites, one is often suspect by chance.
Presence presence_by_sites(FindingKind kind, double probability,
                           std::span<const AssessedTake> takes) {
    int suspect_count = 0;
    int sure_count = 0;
    for (const auto& [index, analysis] : takes) {
        suspect_count += analysis->suspects(kind) ? 1 : 0;
        sure_count += analysis->suspects(kind) && !analysis->reading(kind).is_uncertain ? 1 : 0;
    }
    const bool is_of_heart = kind == FindingKind::murmur;
    const bool is_borne_out = is_of_heart || sure_count > 1 || probability >= likely_probability;
    if (sure_count > 0 && is_borne_out && probability >= 0.5)
        return Presence::present;
    const bool is_outweighed =
        is_of_heart && probability < least_doubted_murmur && suspect_count < std::ssize(takes);
    return suspect_count == 0 || is_outweighed ? Presence::absent : Presence::unknown;
}

/// Why a finding that was not heard cannot be called absent.
Doubt doubt_of_absence(const OrganSummary& organ) {
    const auto is_hidden = [&](FindingKind kind) {
        return organ.probabilities.contains(kind) && !organ.probabilities.at(kind);
    };
    if (organ.assessed_count < organ.site_count)
        return Doubt::unassessed_site;
    if (!organ.is_clear)
        return Doubt::poor_sound;
    if (is_hidden(FindingKind::systolic_murmur))
        return Doubt::hidden_systole;
    return is_hidden(FindingKind::diastolic_murmur) ? Doubt::hidden_diastole : Doubt::none;
}

std::vector<std::size_t> takes_with_likely(FindingKind kind, std::span<const SiteTake> takes) {
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < takes.size(); ++i)
        if (is_assessed(takes[i]) && takes[i].analysis->suspects(kind) &&
            takes[i].analysis->probability(kind) >= likely_probability)
            indices.push_back(i);
    return indices;
}

PatientFinding sum_up(FindingKind kind, std::span<const AssessedTake> takes,
                      const OrganSummary& organ, std::span<const SiteTake> all_takes) {
    PatientFinding finding{kind, Presence::unknown, Doubt::unassessed_site};
    if (takes.empty())
        return finding;
    finding.loudest_take = std::ranges::max(takes, {}, [kind](const AssessedTake& take) {
                               return loudness_rank(*take.analysis, kind);
                           }).index;
    finding.probability = probability_in_patient(kind, takes);
    const Presence presence = presence_by_sites(kind, *finding.probability, takes);
    if (presence != Presence::present)
        finding.likely_takes = takes_with_likely(kind, all_takes);
    if (presence == Presence::present)
        finding.doubt = Doubt::none;
    else if (!finding.likely_takes.empty() && all_takes.size() > finding.likely_takes.size())
        finding.doubt = Doubt::takes_disagree;
    else
        finding.doubt =
            presence == Presence::absent ? doubt_of_absence(organ) : Doubt::weak_finding;
    if (finding.doubt == Doubt::none)
        finding.presence = presence;
    finding.is_listeners = std::ranges::any_of(takes, [&](const AssessedTake& take) {
        const KindReading reading = take.analysis->reading(kind);
        return reading.is_listeners &&
               finding.presence == (reading.is_suspected ? Presence::present : Presence::absent);
    });
    return finding;
}

void add_measures(OrganSummary& summary, std::span<const AssessedTake> takes) {
    std::vector<float> qualities;
    std::size_t clear_count = 0;
    std::vector<float> rates_bpm;
    std::vector<HeartRhythm> rhythms;
    std::map<FindingKind, std::vector<double>> probabilities;
    for (const auto& [index, analysis] : takes) {
        qualities.push_back(static_cast<float>(analysis->quality.score));
        clear_count += analysis->quality.is_clear ? 1 : 0;
        if (const auto rate_bpm = analysis->rate_bpm())
            rates_bpm.push_back(static_cast<float>(*rate_bpm));
        if (analysis->heart.rhythm)
            rhythms.push_back(*analysis->heart.rhythm);
        for (const KindReading& reading : analysis->readings)
            if (std::vector<double>& shown = probabilities[reading.kind]; reading.can_tell())
                shown.push_back(reading.probability);
    }
    summary.is_clear = 2 * clear_count >= takes.size();
    summary.quality = median_or_none(qualities);
    summary.rate_bpm = median_or_none(rates_bpm);
    std::ranges::sort(rhythms);
    if (!rhythms.empty())
        summary.rhythm = rhythms[(rhythms.size() - 1) / 2];
    for (const auto& [kind, shown] : probabilities) {
        const bool can_tell =
            !shown.empty() && (2 * shown.size() >= takes.size() || std::ranges::max(shown) >= 0.5);
        summary.probabilities[kind] =
            can_tell ? std::optional(std::ranges::max(shown)) : std::nullopt;
    }
}

OrganSummary sum_up(Organ organ, const Summary& whole) {
    OrganSummary summary{organ};
    std::vector<AssessedTake> assessed;
    for (std::size_t i = 0; i < whole.takes.size(); ++i) {
        const SiteTake& take = whole.takes[i];
        if (!whole.counts[i] || take.organ != organ)
            continue;
        ++summary.site_count;
        if (is_assessed(take))
            assessed.push_back({i, &*take.analysis});
    }
    summary.assessed_count = static_cast<int>(assessed.size());
    add_measures(summary, assessed);
    for (const FindingKind kind : finding_kinds_of(organ))
        summary.findings.push_back(sum_up(kind, assessed, summary, whole.takes));
    if (const auto loudest = summary.findings.front().loudest_take)
        summary.murmur = whole.takes[*loudest].analysis->heart.best_guess;
    // These two are rare, so they get a verdict only where they are suspected. Stridor leads.
    for (const FindingKind kind : {FindingKind::stridor, FindingKind::rub})
        if (std::ranges::any_of(
                assessed, [&](const AssessedTake& take) { return take.analysis->suspects(kind); }))
            summary.findings.insert(kind == FindingKind::stridor ? summary.findings.begin()
                                                                 : summary.findings.end(),
                                    sum_up(kind, assessed, summary, whole.takes));
    return summary;
}

void choose_takes(Summary& summary) {
    const std::vector<SiteTake>& takes = summary.takes;
    std::map<std::pair<const Site*, std::string>, std::vector<std::size_t>> by_site;
    summary.counts.assign(takes.size(), true);
    for (std::size_t i = 0; i < takes.size(); ++i) {
        by_site[{takes[i].site, takes[i].site != nullptr ? takes[i].posture : ""}].push_back(i);
        if (!takes[i].analysis)
            summary.notes.push_back(
                filled(Text::tr("{} is missing or cannot be read."), takes[i].name));
    }
    for (const auto& [place, own] : by_site) {
        const Site* const site = place.first;
        if (site == nullptr) {
            summary.notes.push_back(
                own.size() == 1
                    ? filled(Text::tr("{} has no site, so it is not on the map."),
                             takes[own[0]].name)
                    : filled(Text::tr("{} recordings have no site, so they are not on the map."),
                             own.size()));
        } else if (own.size() > 1) {
            const std::size_t best = std::ranges::max(
                own, {}, [&](std::size_t i) { return std::pair(is_assessed(takes[i]), i); });
            for (const std::size_t i : own)
                summary.counts[i] = i == best;
            summary.notes.push_back(filled(Text::tr("{} has {} takes, of which {} counts."),
                                           site->name(), own.size(), takes[best].name));
        }
    }
}

std::vector<Conclusion> conclusions_of(std::span<const SiteTake> takes) {
    std::map<std::tuple<int, std::string, std::string>, Conclusion> by_number;
    const Conclusion* draft = nullptr;
    for (const SiteTake& take : takes)
        for (const Conclusion& own : take.conclusions)
            if (own.is_signed())
                by_number[{own.number, own.made_at, own.id}] = own;
            else if (!own.is_blank() && (draft == nullptr || own.made_at > draft->made_at))
                draft = &own;
    std::vector<Conclusion> all;
    all.reserve(by_number.size() + 1);
    for (const auto& [key, own] : by_number)
        all.push_back(own);
    if (draft != nullptr && (all.empty() || draft->made_at >= all.back().made_at))
        all.push_back(*draft);
    return all;
}

} // namespace

SiteState state_of(const std::optional<Analysis>& analysis) {
    if (!analysis || analysis->is_assessable() != true)
        return SiteState::cannot_assess;
    const std::vector<FindingKind> suspected = analysis->suspected_kinds();
    if (suspected.empty()) {
        const auto can_tell = [&](FindingKind kind) { return analysis->reading(kind).can_tell(); };
        return std::ranges::all_of(murmur_kinds, can_tell) ? SiteState::clear
                                                           : SiteState::uncertain;
    }
    return suspected == analysis->uncertain_kinds() ? SiteState::uncertain : SiteState::finding;
}

SiteSign sign_of(const std::optional<Analysis>& analysis) {
    SiteSign sign{state_of(analysis)};
    if (sign.state == SiteState::finding)
        for (const FindingKind kind : analysis->findings_by_name())
            if (!sign.kind && !analysis->reading(kind).is_uncertain)
                sign.kind = kind;
    return sign;
}

double pooled_over_sites(std::span<const float> log_odds) {
    return (2 * std::ranges::max(log_odds) + mean(log_odds)) / 3;
}

const Conclusion* Summary::conclusion() const {
    const auto last =
        std::find_if(conclusions.rbegin(), conclusions.rend(), std::mem_fn(&Conclusion::is_signed));
    if (last != conclusions.rend())
        return &*last;
    return conclusions.empty() ? nullptr : &conclusions.back();
}

const std::set<FindingKind>* Summary::concluded_at(const Site* site) const {
    const Conclusion* const own = conclusion();
    const std::string id(site != nullptr ? site->id : "");
    return own != nullptr && own->sites.contains(id) ? &own->sites.at(id) : nullptr;
}

SiteSign Summary::sign_at(const Site& site) const {
    if (const auto* const kinds = concluded_at(&site)) {
        if (kinds->empty())
            return {SiteState::clear, {}, true};
        return {SiteState::finding,
                kinds->contains(FindingKind::stridor) ? FindingKind::stridor : *kinds->begin(),
                true};
    }
    // Of the takes in several postures, the one that shows most stands for the site.
    const auto weight = [](const SiteSign& sign) {
        return std::array{0, 2, 3, 4, 1}[static_cast<int>(sign.state)];
    };
    SiteSign sign;
    for (std::size_t i = 0; i < takes.size(); ++i)
        if (counts[i] && takes[i].site == &site)
            sign = std::ranges::max(sign, sign_of(takes[i].analysis), {}, weight);
    return sign;
}

std::vector<SiteSign> Summary::map_key() const {
    std::set<std::pair<SiteState, std::optional<FindingKind>>> shown;
    for (const Site& site : sites())
        if (const SiteSign sign = sign_at(site);
            sign.state != SiteState::not_recorded || (site.is_usual && of(site.organ) != nullptr))
            shown.emplace(sign.state, sign.kind);
    std::vector<SiteSign> key;
    key.reserve(shown.size());
    for (const auto& [state, kind] : shown)
        key.push_back({state, kind});
    return key;
}

const OrganSummary* Summary::of(Organ organ) const {
    const auto found = std::ranges::find(organs, organ, &OrganSummary::organ);
    return found != organs.end() ? &*found : nullptr;
}

Summary summarise(std::vector<SiteTake> takes) {
    for (SiteTake& take : takes) {
        if (take.analysis)
            take.organ = take.analysis->organ;
        else if (!take.organ && take.site != nullptr)
            take.organ = take.site->organ;
    }
    Summary summary{std::move(takes)};
    choose_takes(summary);
    summary.conclusions = conclusions_of(summary.takes);
    for (const Organ organ : {Organ::heart, Organ::lung})
        if (OrganSummary own = sum_up(organ, summary); own.site_count > 0)
            summary.organs.push_back(std::move(own));
    std::stable_partition(summary.organs.begin(), summary.organs.end(),
                          [](const OrganSummary& organ) {
                              return organ.findings.front().kind == FindingKind::stridor;
                          });
    return summary;
}

Conclusion suggested_conclusion(const Summary& summary) {
    Conclusion conclusion;
    std::map<FindingKind, double> ranks;
    for (std::size_t i = 0; i < summary.takes.size(); ++i) {
        const Site* const site = summary.takes[i].site;
        const std::optional<Analysis>& analysis = summary.takes[i].analysis;
        const SiteState state = state_of(analysis);
        if (!summary.counts[i] || (state != SiteState::clear && state != SiteState::finding))
            continue;
        const std::string id(site != nullptr ? site->id : "");
        std::set<FindingKind>& kinds = conclusion.sites[id];
        for (const FindingKind kind : analysis->findings_by_name())
            if (!analysis->reading(kind).is_uncertain)
                kinds.insert(kind);
        const double rank = loudness_rank(*analysis, FindingKind::murmur);
        for (const auto& [kind, murmur] : analysis->heart.murmurs)
            if (kinds.contains(kind) && ranks.try_emplace(kind, rank).first->second <= rank) {
                ranks[kind] = rank;
                conclusion.murmurs[kind] = {.timing = std::string(murmur.timing_id()),
                                            .loudest_site = id};
            }
    }
    return conclusion;
}

} // namespace auscult

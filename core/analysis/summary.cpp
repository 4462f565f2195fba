#include "core/analysis/summary.h"

#include "core/dsp/levels.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {
namespace {

struct AssessedTake {
    std::size_t index = 0;
    const StoredAnalysis* analysis = nullptr;
};

bool is_assessed(const SiteTake& take) {
    return state_of(take.analysis) != SiteState::cannot_assess;
}

double log_odds_of(const StoredAnalysis& analysis, FindingKind kind) {
    const double probability = std::clamp(analysis.probability(kind), 1e-4, 1 - 1e-4);
    return std::log(probability / (1 - probability));
}

std::optional<double> median_or_none(std::vector<float> values) {
    if (values.empty())
        return std::nullopt;
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

// For hearts, the weights and limits are fitted to out-of-fold answers on CirCor's patients.
constexpr double least_doubted_murmur = 0.4;

/// Under this, the sound is too poor to rule a finding out.
double least_clear_quality(Organ organ) {
    return organ == Organ::heart ? 3.25 : 2.5;
}

/// A murmur spreads over the chest, and noise seldom does, so the other sites have a say too.
/// The odds before listening are taken as even.
double murmur_probability(std::span<const double> log_odds) {
    const double usual = std::accumulate(log_odds.begin(), log_odds.end(), 0.0) /
                         static_cast<double>(log_odds.size());
    return probability_of(0.66 * std::ranges::max(log_odds) + 0.35 * usual - 1.45);
}

double loudness_rank(const StoredAnalysis& analysis, FindingKind kind) {
    if (kind != FindingKind::murmur)
        return log_odds_of(analysis, kind);
    // With no beats there is nothing to describe, so any other site comes first.
    const bool is_described = analysis.measures && analysis.measures->murmur;
    return 2 * log_odds_of(analysis, kind) +
           (is_described ? analysis.measures->murmur->prominence_db : -1000);
}

/// Among many sites, one is often suspect by chance.
Presence presence_by_sites(FindingKind kind, double probability,
                           std::span<const AssessedTake> takes) {
    int suspect_count = 0;
    int sure_count = 0;
    for (const auto& [index, analysis] : takes) {
        suspect_count += analysis->suspects(kind) ? 1 : 0;
        sure_count += analysis->suspects(kind) && !analysis->is_uncertain(kind) ? 1 : 0;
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
        return organ.heart_sounds.contains(kind) && !organ.heart_sounds.at(kind);
    };
    if (organ.assessed_count < organ.site_count)
        return Doubt::unassessed_site;
    if (organ.quality < least_clear_quality(organ.organ))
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
    std::vector<double> log_odds;
    for (const AssessedTake& take : takes)
        log_odds.push_back(log_odds_of(*take.analysis, kind));
    finding.loudest_take = std::ranges::max(takes, {}, [kind](const AssessedTake& take) {
                               return loudness_rank(*take.analysis, kind);
                           }).index;
    finding.probability = kind == FindingKind::murmur ? murmur_probability(log_odds)
                                                      : probability_of(std::ranges::max(log_odds));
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
    return finding;
}

void add_measures(OrganSummary& summary, std::span<const AssessedTake> takes) {
    std::vector<float> qualities;
    std::vector<float> rates_bpm;
    std::vector<HeartRhythm> rhythms;
    std::map<FindingKind, std::vector<double>> heart_sounds;
    for (const auto& [index, analysis] : takes) {
        qualities.push_back(static_cast<float>(analysis->quality));
        const Measures measures = analysis->measures.value_or(Measures());
        if (measures.rate_bpm)
            rates_bpm.push_back(static_cast<float>(*measures.rate_bpm));
        if (measures.rhythm)
            rhythms.push_back(*measures.rhythm);
        for (const auto& [kind, probability] : measures.heart_sounds)
            if (std::vector<double>& shown = heart_sounds[kind]; probability)
                shown.push_back(*probability);
    }
    summary.quality = median_or_none(qualities);
    summary.rate_bpm = median_or_none(rates_bpm);
    std::ranges::sort(rhythms);
    if (!rhythms.empty())
        summary.rhythm = rhythms[(rhythms.size() - 1) / 2];
    for (const auto& [kind, shown] : heart_sounds) {
        const bool can_tell =
            !shown.empty() && (2 * shown.size() >= takes.size() || std::ranges::max(shown) >= 0.5);
        summary.heart_sounds[kind] =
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
        summary.murmur = whole.takes[*loudest].analysis->measures.value_or(Measures()).murmur;
    return summary;
}

void choose_takes(Summary& summary) {
    const std::vector<SiteTake>& takes = summary.takes;
    std::map<const Site*, std::vector<std::size_t>> by_site;
    summary.counts.assign(takes.size(), true);
    for (std::size_t i = 0; i < takes.size(); ++i) {
        by_site[takes[i].site].push_back(i);
        if (!takes[i].analysis)
            summary.notes.push_back(
                filled(Text::tr("{} is missing or cannot be read."), takes[i].name));
    }
    for (const auto& [site, own] : by_site) {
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

} // namespace

SiteState state_of(const std::optional<StoredAnalysis>& analysis) {
    if (!analysis || analysis->is_assessable != true)
        return SiteState::cannot_assess;
    if (analysis->findings.empty())
        return SiteState::clear;
    const auto is_uncertain = [&](FindingKind kind) { return analysis->is_uncertain(kind); };
    return std::ranges::all_of(analysis->findings, is_uncertain) ? SiteState::uncertain
                                                                 : SiteState::finding;
}

SiteState Summary::state_at(const Site& site) const {
    for (std::size_t i = 0; i < takes.size(); ++i)
        if (counts[i] && takes[i].site == &site)
            return state_of(takes[i].analysis);
    return SiteState::not_recorded;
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
    for (const Organ organ : {Organ::heart, Organ::lung})
        if (OrganSummary own = sum_up(organ, summary); own.site_count > 0)
            summary.organs.push_back(std::move(own));
    return summary;
}

} // namespace auscult

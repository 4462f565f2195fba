#include "core/report/wording/descriptions.h"

#include "core/report/wording/wording.h"
#include "core/support/text.h"

#include <fmt/ranges.h>

#include <set>

namespace auscult {
namespace {

std::string listed(std::vector<std::string> parts) {
    return joined(std::move(parts), Text::tr(", "));
}

std::string whole_murmur_text(const MurmurDescription& murmur) {
    const std::array shapes{Text::tr("plateau"), Text::tr("crescendo"), Text::tr("decrescendo"),
                            Text::tr("crescendo–decrescendo")};
    const std::array pitches{Text::tr("low-pitched ({} Hz)"), Text::tr("medium-pitched ({} Hz)"),
                             Text::tr("high-pitched ({} Hz)")};
    return listed(
        {murmur_text(murmur), shapes[static_cast<int>(murmur.shape)],
         filled(pitches[static_cast<int>(murmur.pitch)], 10 * std::lround(murmur.pitch_hz / 10))});
}

std::string extra_sound_text(const Gallop& sound) {
    return filled(sound.is_early
                      ? Text::tr("An extra sound repeats early in diastole, {} ms after S2.")
                      : Text::tr("An extra sound repeats late in diastole, {} ms after S2."),
                  10 * std::lround(100 * sound.after_s2_s));
}

std::string doubt_text(const PatientFinding& finding, const Summary& summary) {
    std::vector<std::string> takes;
    for (const std::size_t i : finding.likely_takes)
        takes.push_back(summary.takes[i].name);
    return std::array{
        std::string(),
        Text::tr("Not every site could be assessed."),
        Text::tr("It is suspected, but too weakly to say."),
        Text::tr("The sound is too poor to rule it out."),
        filled(Text::tr("The takes disagree: it is likely in {}, and not in the others."),
               listed(takes)),
        Text::tr("Noise would hide a soft murmur. Record again in quiet, with the breath held."),
        Text::tr("These takes would hide a soft diastolic murmur. Record with both the diaphragm "
                 "and the bell, in quiet.")}[static_cast<int>(finding.doubt)];
}

std::string presence_text(const PatientFinding& finding) {
    if (finding.doubt == Doubt::hidden_diastole)
        return Text::tr("No systolic murmur; diastole not assessed");
    if (finding.doubt == Doubt::takes_disagree)
        return filled(Text::tr("{} uncertain"), name_of(finding.kind));
    const std::array verdicts{Text::tr("{} present"), Text::tr("{} absent"),
                              Text::tr("{} unknown")};
    return filled(verdicts[static_cast<int>(finding.presence)], name_of(finding.kind));
}

/// For a recording in which nothing is suspected.
std::string nothing_found_text(const std::optional<Analysis>& analysis) {
    if (analysis && !analysis->reading(FindingKind::systolic_murmur).can_tell())
        return filled(Text::tr("{} not assessed"), name_of(FindingKind::murmur));
    if (analysis && !analysis->reading(FindingKind::diastolic_murmur).can_tell())
        return Text::tr("No systolic murmur; diastole not assessed");
    return name_of(state_of(analysis));
}

bool is_suspected_anywhere(FindingKind kind, const Summary& summary) {
    for (std::size_t i = 0; i < summary.takes.size(); ++i)
        if (const auto& analysis = summary.takes[i].analysis;
            summary.counts[i] && analysis && analysis->suspects(kind))
            return true;
    return false;
}

/// Compares left with right. A side is called clear only if it was assessed.
std::string spread_text(FindingKind kind, const Summary& summary) {
    std::set<Side> assessed;
    std::set<Side> found;
    bool is_only_at_bases = true;
    for (std::size_t i = 0; i < summary.takes.size(); ++i) {
        const SiteTake& take = summary.takes[i];
        if (!summary.counts[i] || take.site == nullptr || take.site->side() == Side::neither ||
            state_of(take.analysis) == SiteState::cannot_assess)
            continue;
        assessed.insert(take.site->side());
        if (take.analysis->suspects(kind)) {
            found.insert(take.site->side());
            is_only_at_bases &= take.site->is_at_base();
        }
    }
    if (found.size() == 2)
        return is_only_at_bases ? Text::tr("at both bases") : Text::tr("on both sides");
    if (found.empty() || assessed.size() < 2)
        return {};
    if (found.contains(Side::left))
        return is_only_at_bases ? Text::tr("at the left base only") : Text::tr("on the left only");
    return is_only_at_bases ? Text::tr("at the right base only") : Text::tr("on the right only");
}

/// Describes a finding that is present: what kind it is, and where it is heard best.
std::vector<std::string> traits_of(FindingKind kind, const SiteTake* loudest,
                                   const OrganSummary& organ, const Summary& summary) {
    std::vector<std::string> traits;
    if (organ.murmur) {
        traits.push_back(murmur_text(*organ.murmur));
        const bool is_systolic = organ.murmur->phase == MurmurPhase::systolic;
        const auto other = organ.probabilities.find(murmur_kinds[is_systolic ? 1 : 0]);
        if (organ.murmur->phase != MurmurPhase::continuous && other != organ.probabilities.end() &&
            other->second >= likely_probability)
            traits.push_back(is_systolic ? Text::tr("with a diastolic one too")
                                         : Text::tr("with a systolic one too"));
    }
    if (loudest == nullptr)
        return traits;
    if (kind == FindingKind::murmur && !organ.murmur) {
        if (loudest->analysis->suspects(FindingKind::systolic_murmur))
            traits.push_back(Text::tr("systolic"));
        if (loudest->analysis->suspects(FindingKind::diastolic_murmur))
            traits.push_back(Text::tr("diastolic"));
    }
    if (organ.site_count > 1) {
        if (organ.organ == Organ::lung)
            traits.push_back(spread_text(kind, summary));
        traits.push_back(filled(kind == FindingKind::murmur ? Text::tr("loudest at {}")
                                                            : Text::tr("clearest at {}"),
                                name_of(*loudest)));
    }
    return traits;
}

VerdictWords words_of(const PatientFinding& finding, const OrganSummary& organ,
                      const Summary& summary) {
    const SiteTake* const loudest =
        finding.loudest_take ? &summary.takes[*finding.loudest_take] : nullptr;
    const bool is_uncertain =
        loudest != nullptr && loudest->analysis->reading(finding.kind).is_uncertain;
    std::vector<std::string> traits;
    if (finding.presence == Presence::present)
        traits = traits_of(finding.kind, loudest, organ, summary);
    VerdictWords words{joined({presence_text(finding), listed(traits)}, Text::tr(": ")), {}};
    const std::string listeners = finding.presence == Presence::present
                                      ? Text::tr("A listener has marked it.")
                                      : Text::tr("A listener has rejected the model's marks.");
    words.grounds = joined(
        {finding.is_listeners ? listeners : "",
         finding.probability && !finding.is_listeners && !is_uncertain &&
                 finding.doubt < Doubt::takes_disagree
             ? filled(Text::tr("The chance of it is {}."), percent_text(*finding.probability))
             : "",
         finding.presence == Presence::absent && is_suspected_anywhere(finding.kind, summary)
             ? Text::tr("The clear sites outweigh a faint suspicion: listen to it.")
             : doubt_text(finding, summary),
         filled(Text::tr("Sites assessed: {} of {}."), organ.assessed_count, organ.site_count)},
        " ");
    return words;
}

} // namespace

std::string joined(std::vector<std::string> parts, const std::string& separator) {
    std::erase(parts, "");
    return fmt::to_string(fmt::join(parts, separator));
}

std::string timing_text(const MurmurDescription& murmur) {
    if (murmur.phase == MurmurPhase::continuous)
        return Text::tr("continuous");
    return std::array{
        Text::tr("early systolic"), Text::tr("mid-systolic"),    Text::tr("late systolic"),
        Text::tr("holosystolic"),   Text::tr("early diastolic"), Text::tr("mid-diastolic"),
        Text::tr("late diastolic"), Text::tr("holodiastolic")}[murmur_timing_ids.size() *
                                                                   static_cast<int>(murmur.phase) +
                                                               static_cast<int>(murmur.timing)];
}

std::string murmur_text(const MurmurDescription& murmur) {
    return listed({timing_text(murmur), murmur.is_loud ? Text::tr("loud") : Text::tr("soft")});
}

std::string wheeze_text(const WheezeDescription& wheeze) {
    const WheezeMeasures& sound = wheeze.sound;
    std::vector parts{filled(sound.is_rhonchus() ? Text::tr("a rhonchus of about {} Hz")
                                                 : Text::tr("about {} Hz"),
                             10 * std::lround(sound.pitch_hz / 10)),
                      fmt::format("{:.1f} s", sound.length_s),
                      sound.has_several_tones ? Text::tr("several tones") : Text::tr("one tone")};
    if (wheeze.breath_share)
        parts.push_back(filled(Text::tr("{} of the breath"), percent_text(*wheeze.breath_share)));
    if (wheeze.is_expiratory)
        parts.push_back(*wheeze.is_expiratory ? Text::tr("in expiration")
                                              : Text::tr("in inspiration"));
    return listed(parts);
}

std::string crackle_text(const CrackleDescription& crackle) {
    if (crackle.count == 0)
        return Text::tr("too faint to count");
    const std::array places{Text::tr("early in inspiration"), Text::tr("late in inspiration"),
                            Text::tr("in expiration")};
    return listed({filled(crackle.is_fine() ? Text::tr("fine (two cycles in {:.1f} ms)")
                                            : Text::tr("coarse (two cycles in {:.1f} ms)"),
                          1000 * crackle.two_cycles_s),
                   filled(Text::tr("about {} in a breath"), crackle.count),
                   crackle.place ? places[static_cast<int>(*crackle.place)] : ""});
}

std::string mark_text(const Analysis& analysis, FindingKind kind, TimeSpan span) {
    for (const Finding& finding : analysis.findings) {
        if (finding.kind == kind && finding.span == span && finding.wheeze)
            return wheeze_text(*finding.wheeze);
        if (finding.kind == kind && finding.span == span && finding.crackle)
            return crackle_text(*finding.crackle);
    }
    return {};
}

std::string name_of(HeartRhythm rhythm) {
    return std::array{Text::tr("regular"), Text::tr("regular with early beats"),
                      Text::tr("irregular")}[static_cast<int>(rhythm)];
}

std::string rate_text(Organ organ, std::optional<double> rate_bpm,
                      std::optional<HeartRhythm> rhythm) {
    if (!rate_bpm)
        return {};
    return listed({filled(organ == Organ::heart ? Text::tr("{} beats a minute")
                                                : Text::tr("{} breaths a minute"),
                          std::lround(*rate_bpm)),
                   rhythm ? name_of(*rhythm) : ""});
}

std::string quality_level_text(double score) {
    return filled(Text::tr("Quality: {}"), lower_case(quality_name(score)));
}

std::string finding_text(const std::optional<Analysis>& analysis) {
    if (!analysis || analysis->suspected_kinds().empty())
        return nothing_found_text(analysis);
    std::vector<std::string> parts;
    for (const FindingKind kind : analysis->findings_by_name())
        parts.push_back(verdict_text(analysis->reading(kind)));
    return joined(parts);
}

std::string described_finding_text(const std::optional<Analysis>& analysis) {
    if (!analysis || analysis->suspected_kinds().empty() || !analysis->is_assessable())
        return finding_text(analysis);
    std::vector<std::string> parts;
    for (const FindingKind kind : analysis->findings_by_name()) {
        parts.push_back(verdict_text(analysis->reading(kind)));
        if (!analysis->reading(kind).is_uncertain && !analysis->reading(kind).is_listeners)
            parts.back() += " (" + percent_text(analysis->probability(kind)) + ")";
        if (analysis->heart.murmurs.contains(kind))
            parts.back() += Text::tr(": ") + murmur_text(analysis->heart.murmurs.at(kind));
        else if (kind == FindingKind::murmur && analysis->heart.best_guess)
            parts.back() += Text::tr(": ") + murmur_text(*analysis->heart.best_guess);
    }
    return joined(parts);
}

std::vector<std::string> measure_lines(const Analysis& analysis) {
    if (analysis.refusal)
        return {};
    const auto about = [](FindingKind kind, const std::string& words) {
        return filled(Text::tr("{}: {}."), name_of(kind), words);
    };
    std::vector<std::string> lines;
    const HeartDescription& heart = analysis.heart;
    for (const auto& [kind, murmur] : heart.murmurs)
        lines.push_back(about(kind, whole_murmur_text(murmur)));
    if (heart.gallop)
        lines.push_back(extra_sound_text(*heart.gallop));
    if (analysis.measure(Measure::systole) && analysis.measure(Measure::diastole))
        lines.push_back(filled(Text::tr("Systole {} ms, diastole {} ms."),
                               10 * std::lround(100 * analysis.measures.at(Measure::systole)),
                               10 * std::lround(100 * analysis.measures.at(Measure::diastole))));
    if (analysis.lungs.wheeze)
        lines.push_back(about(analysis.suspects(FindingKind::stridor) ? FindingKind::stridor
                                                                      : FindingKind::wheeze,
                              wheeze_text(*analysis.lungs.wheeze)));
    if (analysis.lungs.crackle)
        lines.push_back(about(FindingKind::crackle, crackle_text(*analysis.lungs.crackle)));
    return lines;
}

std::string name_of(SiteState state) {
    return std::array{Text::tr("Not recorded"), Text::tr("Nothing found"), Text::tr("Uncertain"),
                      Text::tr("A finding"), Text::tr("Cannot assess")}[static_cast<int>(state)];
}

std::string name_of(const SiteSign& sign) {
    return sign.kind ? name_of(*sign.kind) : name_of(sign.state);
}

std::string name_of(const SiteTake& take) {
    return take.site != nullptr ? joined({take.site->name(), posture_name(take.posture)})
                                : take.name;
}

std::vector<VerdictWords> verdict_words(const Summary& summary) {
    std::vector<VerdictWords> words;
    for (const OrganSummary& organ : summary.organs)
        for (const PatientFinding& finding : organ.findings)
            words.push_back(words_of(finding, organ, summary));
    return words;
}

std::string short_verdict_text(const Summary& summary) {
    for (const Presence presence : {Presence::present, Presence::unknown}) {
        std::vector<std::string> parts;
        for (const OrganSummary& organ : summary.organs)
            for (const PatientFinding& finding : organ.findings)
                if (finding.presence == presence)
                    parts.push_back(presence_text(finding));
        if (!parts.empty())
            return joined(parts);
    }
    return name_of(SiteState::clear);
}

std::string vital_text(const Summary& summary) {
    std::vector<std::string> parts;
    std::optional<double> quality;
    for (const OrganSummary& organ : summary.organs) {
        parts.push_back(rate_text(organ.organ, organ.rate_bpm, organ.rhythm));
        if (organ.quality)
            quality = std::min(*organ.quality, quality.value_or(5));
    }
    parts.push_back(quality ? quality_level_text(*quality) : "");
    return joined(parts);
}

std::vector<std::string> summary_notes(const Summary& summary) {
    std::vector<std::string> notes;
    for (const FindingKind kind : std::span(heart_kinds).subspan(murmur_kinds.size())) {
        std::vector<std::string> sites;
        for (std::size_t i = 0; i < summary.takes.size(); ++i)
            if (const auto& analysis = summary.takes[i].analysis;
                summary.counts[i] && analysis && analysis->suspects(kind))
                sites.push_back(name_of(summary.takes[i]));
        if (!sites.empty())
            notes.push_back(filled(Text::tr("{} suspected at: {}."), name_of(kind), listed(sites)));
    }
    std::ranges::copy(summary.notes, std::back_inserter(notes));
    return notes;
}

std::string no_diagnosis_text() {
    return Text::tr("This is not a diagnosis. Auscult is for research and teaching, and is not a "
                    "medical device.");
}

std::string language_tag() {
    //: The BCP 47 tag of this translation's own language.
    return Text::tr("en");
}

} // namespace auscult

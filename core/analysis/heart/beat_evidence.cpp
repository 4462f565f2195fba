#include "core/analysis/heart/beat_evidence.h"

#include "core/analysis/classifier/length_allowance.h"
#include "core/dsp/levels.h"

namespace auscult {
namespace {

constexpr float no_sign_logit = -8;

TimeSpan part_for(FindingKind kind, const Heartbeat& beat) {
    const auto after_s2 = [&](double from_s, double to_s) {
        return TimeSpan{beat.s2.start_s + from_s, std::min(beat.s2.start_s + to_s, beat.end_s)};
    };
    switch (kind) {
    case FindingKind::systolic_murmur:
        return beat.systole();
    case FindingKind::diastolic_murmur:
        return beat.diastole();
    case FindingKind::s3:
        return after_s2(0.09, 0.3);
    case FindingKind::s4:
        return {std::max(beat.end_s - 0.22, beat.s2.end_s), beat.end_s + 0.02};
    case FindingKind::click:
        return {beat.s1.start_s + 0.04, beat.s2.start_s};
    default:
        return after_s2(0.02, 0.18);
    }
}

/// Whether the network took this beat's systole for diastole, as it has where a user swapped S1
/// and S2.
bool is_swapped(const HeartFrames& frames, const Heartbeat& beat) {
    const auto support = [&](HeartState state) {
        return mean(frames.probabilities_in(state, beat.systole()));
    };
    return support(HeartState::diastole) > support(HeartState::systole);
}

/// One thud can light several kinds, so each gets its log odds against the others too.
std::vector<float> contested_logits(FindingKind kind, const HeartFrames& frames, TimeSpan part) {
    const auto own = frames.logits_in(kind, part);
    std::vector<float> against(own.size(), 1);
    for (const FindingKind other : heart_kinds)
        if (other != kind && is_extra_sound(other))
            std::ranges::transform(
                against, frames.logits_in(other, part), against.begin(),
                [](float odds, float logit) { return odds + std::exp(std::min(logit, 20.0F)); });
    std::ranges::transform(own, against, against.begin(),
                           [](float logit, float odds) { return logit - std::log(odds); });
    return against;
}

Evidence as_kind(FindingKind kind, const Evidence& evidence) {
    return {kind, evidence.recording_cues(), evidence.calibration()};
}

/// The likelier murmur is the murmur. If a user's own weights have judged that, they stand in for
/// the likelier one, and cap the other.
void settle_murmur(Classification& classification) {
    Evidence* likelier = &classification.evidence_of(FindingKind::systolic_murmur);
    Evidence* other = &classification.evidence_of(FindingKind::diastolic_murmur);
    if (other->probability() > likelier->probability())
        std::swap(likelier, other);
    if (classification.evidence.front().logits().empty()) {
        classification.evidence.front() = as_kind(FindingKind::murmur, *likelier);
        return;
    }
    const Evidence& own = classification.evidence.front();
    *likelier = as_kind(likelier->kind(), own);
    if (other->probability() > own.probability())
        *other = as_kind(other->kind(), own);
}

} // namespace

BeatEvidence::BeatEvidence(FindingKind kind, const HeartFrames& frames,
                           std::span<const Heartbeat> beats)
    : kind_(kind) {
    const auto logits_in = [&](FindingKind heard_as, TimeSpan part) {
        return is_murmur(kind) ? moving_mean(frames.logits_in(heard_as, part), 2)
                               : contested_logits(kind, frames, part);
    };
    if (beats.size() < 2) {
        for (int second = 0; second < frames.seconds(); ++second) {
            const TimeSpan span{1.0 * second, std::min(second + 1.0, frames.seconds())};
            take(span, span, logits_in(kind, span));
        }
    } else {
        const FindingKind opposite = murmur_kinds[kind == murmur_kinds[0] ? 1 : 0];
        for (const Heartbeat& beat : beats) {
            const TimeSpan part = part_for(kind, beat);
            take(beat.span(), part,
                 logits_in(is_murmur(kind) && is_swapped(frames, beat) ? opposite : kind, part));
        }
    }
    find_best_stretch();
}

void BeatEvidence::take(TimeSpan beat, TimeSpan part, std::vector<float> logits) {
    const float highest = logits.empty() ? no_sign_logit : std::ranges::max(logits);
    beats_.push_back(
        {beat, part, std::move(logits), std::clamp(highest, no_sign_logit, -no_sign_logit)});
}

void BeatEvidence::find_best_stretch() {
    constexpr std::size_t fewest_beats = 5;
    const double shortest_s = is_murmur(kind_) ? 5 : 9;
    const auto cues_of = [&](std::size_t first, std::size_t end) {
        std::vector<float> peaks;
        for (std::size_t i = first; i < end; ++i)
            peaks.push_back(beats_[i].peak);
        return CalibrationFeatures{quantile(peaks, 0.5), quantile(peaks, 0.25)};
    };
    cues_ = beats_.empty() ? CalibrationFeatures{no_sign_logit, no_sign_logit}
                           : cues_of(0, beats_.size());
    for (std::size_t first = 0, end = fewest_beats; end <= beats_.size();) {
        if (end - first < fewest_beats ||
            beats_[end - 1].beat.end_s - beats_[first].beat.start_s < shortest_s) {
            ++end;
            continue;
        }
        const double allowance =
            length_allowance(beats_.back().beat.end_s - beats_.front().beat.start_s);
        const auto [median, lower] = cues_of(first++, end);
        if (median + lower - 2 * allowance > cues_[0] + cues_[1])
            cues_ = {median - allowance, lower - allowance};
    }
}

bool BeatEvidence::holds_sound(const InBeat& beat) const {
    // A sound fades by this much with each breath.
    constexpr double fading = 1.5;
    return !beat.logits.empty() && beat.peak >= std::min(cues_[0] - fading, 0.0);
}

TimeSpan BeatEvidence::InBeat::extent() const {
    const auto is_heard = [edge = std::min(peak - 1, 0.0F)](float logit) { return logit >= edge; };
    const auto first = std::ranges::find_if(logits, is_heard) - logits.begin();
    const auto end = logits.rend() - std::find_if(logits.rbegin(), logits.rend(), is_heard);
    if (first >= end)
        return part;
    const double step_s = part.seconds() / static_cast<double>(logits.size());
    return {part.start_s + step_s * static_cast<double>(first),
            part.start_s + step_s * static_cast<double>(end)};
}

std::vector<Finding> BeatEvidence::marks(double probability) const {
    constexpr double longest_pause_s = 2.5;
    std::vector<Finding> marks;
    for (const InBeat& beat : beats_) {
        if (!holds_sound(beat))
            continue;
        const TimeSpan extent = beat.extent();
        if (marks.empty() || extent.start_s - marks.back().span.end_s >
                                 std::max(longest_pause_s, 2 * beat.beat.seconds()))
            marks.push_back({kind_, extent, std::max(probability, 0.5), probability});
        marks.back().parts.push_back(extent);
        marks.back().span.end_s = extent.end_s;
    }
    // These sounds come with beat after beat, so a stray one beside a longer run is noise.
    std::size_t most_parts = 0;
    for (const Finding& mark : marks)
        most_parts = std::max(most_parts, mark.parts.size());
    std::erase_if(marks, [&](const Finding& mark) {
        return mark.parts.size() < std::min<std::size_t>(most_parts, 3);
    });
    return marks;
}

std::array<double, 3> BeatEvidence::thirds() const {
    std::array<std::vector<float>, 3> probabilities;
    for (const InBeat& beat : beats_)
        for (std::size_t i = 0; i < beat.logits.size() && holds_sound(beat); ++i)
            probabilities[(6 * i + 3) / (2 * beat.logits.size())].push_back(
                static_cast<float>(probability_of(beat.logits[i])));
    return {mean(probabilities[0]), mean(probabilities[1]), mean(probabilities[2])};
}

void name_heart_sounds(Classification& classification, const HeartFrames& frames,
                       std::span<const HeartPhase> phases) {
    const std::vector<Heartbeat> beats = whole_beats(phases);
    std::vector<BeatEvidence> by_kind;
    for (const FindingKind kind : heart_kinds)
        classification.evidence_of(kind).set_recording_cues(
            by_kind.emplace_back(kind, frames, beats).cues());
    settle_murmur(classification);
    classification.findings.clear();
    for (std::size_t i = 0; i < by_kind.size(); ++i)
        if (const Evidence& evidence = classification.evidence_of(heart_kinds[i]);
            !classification.refusal && evidence.is_suspected())
            std::ranges::move(by_kind[i].marks(evidence.probability()),
                              std::back_inserter(classification.findings));
    std::ranges::stable_sort(classification.findings, {},
                             [](const Finding& finding) { return finding.span.start_s; });
}

} // namespace auscult

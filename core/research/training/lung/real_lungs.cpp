#include "core/research/training/lung/real_lungs.h"

#include "core/domain/finding.h"
#include "core/labels/label_files.h"
#include "core/labels/label_meaning.h"
#include "core/research/training/lung/teaching_loop.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

/// A clip played a little faster or slower. One that is too short repeats.
struct LoopedClip {
    double length_s = 0; ///< The clip's.
    double start_s = 0;
    double speed = 1;
    double window_s = 0;

    /// Each place of one of the clip's spans that reaches into the window.
    [[nodiscard]] std::vector<TimeSpan> places_of(TimeSpan span) const {
        std::vector<TimeSpan> places;
        for (double shift_s = -start_s; (span.start_s + shift_s) / speed < window_s;
             shift_s += length_s)
            if (span.end_s + shift_s > 0)
                places.push_back(
                    {(span.start_s + shift_s) / speed, (span.end_s + shift_s) / speed});
        return places;
    }

    [[nodiscard]] std::vector<float> cut(const Signal& clip, std::int64_t count) const {
        // The ends fade, since a click at the join would pass for a crackle.
        constexpr std::int64_t fade = LungImager::rate_hz / 25;
        std::vector<float> sound(clip.index_at(window_s * speed) + 2);
        std::int64_t at = clip.index_at(start_s) % clip.size();
        for (float& sample : sound) {
            sample = clip.samples[at] * static_cast<float>(std::min({at, clip.size() - at, fade})) /
                     fade;
            at = at + 1 < clip.size() ? at + 1 : 0;
        }
        return at_speed(sound, speed, count);
    }
};

void append(std::vector<TimeSpan>& spans, const std::vector<TimeSpan>& more) {
    spans.insert(spans.end(), more.begin(), more.end());
}

LungExample::Pool pool_of(TimeSpan span, BreathLabel label) {
    return {span, {holds(label, FindingKind::crackle), holds(label, FindingKind::wheeze)}};
}

/// SPRSound labels the sounds themselves, though not every one. ICBHI labels whole cycles.
void take_breath(LungExample& example, TimeSpan place, BreathLabel label, bool is_event) {
    const TimeSpan seen{std::max(place.start_s, 0.0),
                        std::min(place.end_s, example.chest.sound.seconds())};
    // Any part of a normal breath is normal, but a part of another may lack the sound.
    if (seen.seconds() >= (label == BreathLabel::normal ? 0.3 : 0.7 * place.seconds()))
        example.pools.push_back(pool_of(seen, label));
    for (const FindingKind kind : finding_kinds_of(Organ::lung))
        if (KindTruth& truth = example.truth_of(kind); holds(label, kind))
            (is_event ? truth.spans : truth.unsure).push_back(place);
    example.chest.cycles.push_back(is_event && place.seconds() < 0.9
                                       ? BreathCycle{place, {}, place.end_s}
                                       : BreathCycle::usual_in(place));
}

void take_recording_label(LungExample& example, const Clip& clip) {
    const BreathLabel label = clip.entry.lung_label();
    for (const FindingKind kind : finding_kinds_of(Organ::lung)) {
        const float weight_among_others = clip.entry.dataset == "sprsound" ? 0.6F : 0.15F;
        const float weight = !holds(label, kind)    ? 0.6F
                             : clip.breaths.empty() ? 0
                                                    : weight_among_others;
        example.truth_of(kind) = {weight, holds(label, kind)};
    }
    // Other labellers call stridor a wheeze, and a rub crackles.
    example.truth_of(FindingKind::stridor).absence_weight = 0.8F;
    example.truth_of(FindingKind::rub).absence_weight = 0.8F;
    if (clip.breaths.empty())
        example.pools.push_back(pool_of({0, example.chest.sound.seconds()}, label));
    example.quality = clip.entry.dataset == "sprsound" ? 1 : 0.9;
}

} // namespace

/// SPRSound labels some of the breaths' sounds. Where two normal ones follow closely, and each is
/// long enough to be a whole breath, the first lasts until the second starts.
std::vector<TimeSpan> whole_breaths_of(const Clip& clip) {
    std::vector<LabelledBreath> breaths = clip.breaths;
    std::ranges::sort(breaths, {}, [](const auto& breath) { return breath.span.start_s; });
    std::vector<TimeSpan> cycles;
    for (std::size_t i = 0; i < breaths.size(); ++i) {
        const TimeSpan span = breaths[i].span;
        if (clip.entry.dataset != "sprsound") {
            // One that the recording's edge cuts is not of its full length.
            if (span.start_s > 0.15 && span.end_s < clip.signal.seconds() - 0.15)
                cycles.push_back(span);
        } else if (i + 1 < breaths.size() && clip.entry.label == "normal" && span.seconds() > 0.9 &&
                   breaths[i + 1].span.start_s - span.end_s < 0.5 * span.seconds()) {
            cycles.push_back({span.start_s, breaths[i + 1].span.start_s});
        }
    }
    return cycles;
}

RealLungs::RealLungs(const Index& index) {
    const auto children = index.usable("sprsound", "train");
    for (const auto& [label, share] : {std::pair{BreathLabel::normal, 0.19},
                                       {BreathLabel::crackle, 0.12},
                                       {BreathLabel::wheeze, 0.08},
                                       {BreathLabel::both, 0.05}}) {
        auto entries = children;
        std::erase_if(entries,
                      [own = label](const IndexEntry& entry) { return entry.lung_label() != own; });
        clips_.add(share, entries, LungImager::rate_hz);
    }
    // Either set may be left out, but not both.
    const auto adults =
        children.empty() ? index.required("icbhi", "train") : index.usable("icbhi", "train");
    for (const auto& [share, entries] : shares_by_equipment(adults))
        clips_.add(0.44 * share, entries, LungImager::rate_hz);
    clips_.add(0.07, index.usable("icbhi-raw", "train"), LungImager::rate_hz);
    clips_.add(0.05, index.usable("kauh", "train"), LungImager::rate_hz);
    clips_.add(0.05, index.poor("sprsound", "train"), LungImager::rate_hz);
    for (const IndexEntry& entry : children)
        if (const auto file = entry.labels(".json"))
            for (const Label& event : read_labels(*file).labels)
                if (kinds_named_by(event.text).contains(FindingKind::stridor))
                    stridors_[entry.file].push_back(event.span);
}

LungExample RealLungs::draw(std::int64_t count, Random& random) const {
    // Half by patient and half by file: a few patients give most of the abnormal breaths.
    const ClipBank& bank = clips_.pick_bank(random);
    const Clip& clip = random.chance(0.6) ? bank.pick_by_group(random) : random.pick(bank.clips());
    if (clip.entry.is_poor || clip.breaths.empty() || stridors_.contains(clip.entry.file) ||
        !random.chance(0.17))
        return example_from(clip, count, random);
    LungExample example = example_from(teaching_loop_of(clip, random), count, random);
    example.is_teaching_loop = true;
    example.whole_breaths.clear();
    const Band floor{0, random.log_uniform(30, 2500)};
    const auto hiss = hiss_in(floor, count, LungImager::rate_hz, random);
    add_noise(example.chest.sound.samples, hiss, random.uniform(10, 40));
    return example;
}

LungExample RealLungs::example_from(const Clip& clip, std::int64_t count, Random& random) const {
    LoopedClip looped{clip.signal.seconds(), 0, random.log_uniform(0.72, 1.35),
                      static_cast<double>(count) / LungImager::rate_hz};
    looped.start_s =
        random.uniform(0, std::max(looped.length_s - looped.speed * looped.window_s, 0.5));
    LungExample example{{{looped.cut(clip.signal, count), LungImager::rate_hz}}};
    if (clip.entry.is_poor) {
        example.truths.fill({0.15F});
        example.quality = 0;
        return example;
    }
    take_recording_label(example, clip);
    for (const LabelledBreath& breath : clip.breaths)
        for (const TimeSpan place : looped.places_of(breath.span))
            take_breath(example, place, breath.label, clip.entry.dataset == "sprsound");
    for (const TimeSpan breath : whole_breaths_of(clip))
        append(example.whole_breaths, looped.places_of(breath));
    if (stridors_.contains(clip.entry.file))
        for (const TimeSpan stridor : stridors_.at(clip.entry.file))
            append(example.truth_of(FindingKind::stridor).spans, looped.places_of(stridor));
    return example;
}

} // namespace auscult

#include "core/domain/annotated_sound.h"

#include "core/dsp/framing.h"
#include "core/support/text.h"

#include <numbers>

namespace auscult {

AnnotatedSound AnnotatedSound::cut(const Signal& signal, const Analysis& analysis, TimeSpan span) {
    AnnotatedSound part{signal.slice(span), analysis.organ};
    remove_offset(part.sound.samples);
    const auto moved = [&](TimeSpan own) { return own.moved_by(-span.start_s); };
    const auto is_within = [&](TimeSpan own) {
        return own.end_s > span.start_s && own.start_s < span.end_s;
    };
    for (const HeartPhase& phase : analysis.phases)
        if (is_within(phase.span))
            part.phases.push_back({moved(phase.span), phase.state});
    for (const Breath& breath : analysis.breaths)
        if (is_within(breath.span))
            part.breaths.push_back({moved(breath.span), breath.turn_s - span.start_s});
    for (const Finding& finding : analysis.findings) {
        if (!is_within(finding.span))
            continue;
        Finding& own = part.findings.emplace_back(Finding{finding.kind, moved(finding.span)});
        std::ranges::transform(finding.parts, std::back_inserter(own.parts), moved);
    }
    return part;
}

std::vector<SoundPart> AnnotatedSound::parts() const {
    std::vector<SoundPart> all{{Text::tr("Everything"), {{0, sound.seconds()}}},
                               {Text::tr("S1 and S2")},
                               {Text::tr("Systole")},
                               {Text::tr("Diastole")},
                               {Text::tr("Inspiration")},
                               {Text::tr("Expiration")}};
    for (const HeartPhase& phase : phases)
        if (phase.state != HeartState::unlabelled)
            all[phase.is_sound() ? 1 : 2 + int{phase.state == HeartState::diastole}]
                .spans.push_back(phase.span);
    for (const Breath& breath : breaths) {
        all[4].spans.push_back(breath.inspiration());
        all[5].spans.push_back(breath.expiration());
    }
    for (const FindingKind kind : all_finding_kinds()) {
        SoundPart& part = all.emplace_back(SoundPart{name_of(kind)});
        for (const Finding& finding : findings)
            if (finding.kind == kind)
                std::ranges::copy(finding.sounding_spans(), std::back_inserter(part.spans));
    }
    std::erase_if(all, [](const SoundPart& part) { return part.spans.empty(); });
    return all;
}

Signal AnnotatedSound::isolated(const SoundPart& part, bool is_everything_but) const {
    constexpr double fade_s = 0.008;
    std::vector gains(sound.samples.size(), is_everything_but ? 1.0F : 0.0F);
    for (const TimeSpan span : part.spans)
        std::ranges::fill(part_in<float>(span, 1.0 / sound.rate_hz, gains),
                          is_everything_but ? 0 : 1);
    // No gain may exceed its neighbour's by more than a step, which makes each edge a ramp.
    const auto step = static_cast<float>(1 / (fade_s * sound.rate_hz));
    for (int pass = 0; pass < 2; ++pass) {
        for (float before = 0; float& gain : gains)
            before = gain = std::min(gain, before + step);
        std::ranges::reverse(gains);
    }
    Signal heard = sound;
    for (std::size_t i = 0; i < gains.size(); ++i)
        heard.samples[i] *= 0.5F - 0.5F * std::cos(std::numbers::pi_v<float> * gains[i]);
    return heard;
}

} // namespace auscult

#include "core/research/training/lung/teaching_loop.h"

#include "core/domain/finding.h"
#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/synthetic/heart/transient.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

/// Without the heart and the rumble, which a teacher would filter out.
std::vector<float> sound_of_breath(const Clip& clip, const LabelledBreath& breath) {
    std::vector<float> sound = joined_spans(clip.signal, {breath.span});
    Butterworth({110, 0}, 3, clip.signal.rate_hz).apply(sound);
    return sound;
}

/// How much the level jumps from one 5 ms to the next.
double roughness_of(std::span<const float> sound, int rate_hz) {
    const std::vector<float> levels = block_rms(sound, rate_hz / 200);
    const std::vector<float> usual = moving_mean(levels, 10);
    std::vector<float> jumps = levels;
    add_scaled(jumps, usual, -1);
    return rms(jumps) / (rms(usual) + 1e-20);
}

/// A teacher chooses a clear example: of a few normal breaths the smoothest, and of a few with
/// crackles the roughest.
LabelledBreath pick_clear_breath(const Clip& clip, Random& random) {
    std::vector<LabelledBreath> alike = clip.breaths;
    random.shuffle(alike);
    const auto abnormal = std::ranges::find_if(
        alike, [](const LabelledBreath& breath) { return breath.label != BreathLabel::normal; });
    const BreathLabel label = abnormal != alike.end() ? abnormal->label : BreathLabel::normal;
    std::erase_if(alike, [&](const LabelledBreath& breath) { return breath.label != label; });
    alike.resize(std::min<std::size_t>(alike.size(), 3));
    const double sign = holds(label, FindingKind::crackle) ? 1 : -1;
    return std::ranges::max(alike, {}, [&](const LabelledBreath& breath) {
        return sign * roughness_of(sound_of_breath(clip, breath), clip.signal.rate_hz);
    });
}

} // namespace

Clip teaching_loop_of(const Clip& clip, Random& random) {
    const LabelledBreath first = pick_clear_breath(clip, random);
    std::vector parts{first};
    // SPRSound's events are often one phase of a breath, so a second stands in for the other.
    if (clip.entry.dataset == "sprsound" && random.chance(0.6))
        parts.push_back(pick_clear_breath(clip, random));

    Clip loop{clip.entry, {{}, clip.signal.rate_hz}, {}};
    loop.entry.label = id_of(first.label);
    double start_s = 0.2;
    for (const LabelledBreath& part : parts) {
        const TimeSpan place{start_s, start_s + part.span.seconds()};
        loop.breaths.push_back({place, part.label});
        loop.signal.samples.resize(loop.signal.index_at(place.end_s + 0.2));
        add_at(loop.signal, sound_of_breath(clip, part), start_s, random.log_uniform(0.6, 1.6));
        start_s = place.end_s + random.uniform(0, 0.7);
    }
    loop.signal.samples.resize(loop.signal.size() + loop.signal.index_at(random.uniform(0, 2.2)));
    return loop;
}

} // namespace auscult

#include "core/synthetic/heart/extra_sounds.h"

#include "core/dsp/levels.h"
#include "core/synthetic/heart/transient.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

/// An S3 or an S4. Teaching sounds are often pitched up, or are a muffled copy of a beat.
std::vector<float> draw_thud(const HeartVoice& voice, int rate_hz, Random& random) {
    if (random.chance(0.45)) {
        const std::vector<float>& own = random.chance(0.5) ? voice.s1 : voice.s2;
        const double speed = random.uniform(0.55, 1.05);
        return at_speed(own, speed, std::llround(static_cast<double>(own.size()) / speed));
    }
    const double pitch_hz =
        random.chance(0.7) ? random.log_uniform(28, 90) : random.log_uniform(80, 220);
    return Transient::draw(pitch_hz, random.uniform(0.025, 0.075), random).render(rate_hz, random);
}

std::vector<float> draw_snap(int rate_hz, Random& random) {
    const double pitch_hz = random.log_uniform(110, 650);
    return Transient::draw(pitch_hz, random.log_uniform(0.008, 0.035), random)
        .render(rate_hz, random);
}

/// The time between the first and the last sample that reach a fifth of the peak.
TimeSpan audible_part(std::span<const float> samples, int rate_hz) {
    const auto is_loud = [](float sample) { return std::abs(sample) > 0.2F; };
    const auto first = std::ranges::find_if(samples, is_loud) - samples.begin();
    const auto end = samples.rend() - std::find_if(samples.rbegin(), samples.rend(), is_loud);
    return {static_cast<double>(first) / rate_hz, static_cast<double>(end) / rate_hz};
}

} // namespace

SimulatedExtraSound SimulatedExtraSound::draw(FindingKind kind, const BeatingHeart& heart,
                                              Random& random) {
    const int rate_hz = heart.sound.rate_hz;
    const Heartbeat& beat = heart.beats[heart.beats.size() / 2];
    const HeartVoice voice = HeartVoice::of(heart, beat);
    const double systole_s = onset_of(beat.s2) - onset_of(beat.s1);
    SimulatedExtraSound extra{kind};
    extra.level_db = random.uniform(-19, 1);
    if (kind == FindingKind::s3) {
        extra.samples = draw_thud(voice, rate_hz, random);
        extra.delay_s = random.uniform(0.1, 0.2);
    } else if (kind == FindingKind::s4) {
        extra.samples = draw_thud(voice, rate_hz, random);
        extra.delay_s = random.uniform(0.07, 0.17);
    } else if (kind == FindingKind::click) {
        extra.samples = draw_snap(rate_hz, random);
        extra.level_db -= 2;
        extra.delay_s = random.chance(0.35)
                            ? std::max(random.uniform(0.055, 0.09), 0.6 * beat.s1.seconds())
                            : systole_s * random.uniform(0.38, 0.75);
    } else if (kind == FindingKind::opening_snap) {
        extra.samples = draw_snap(rate_hz, random);
        extra.delay_s = random.uniform(0.06, 0.11);
    } else {
        extra.samples = at_speed(voice.s2, random.uniform(0.9, 1.3), std::ssize(voice.s2));
        extra.delay_s = random.uniform(0.035, 0.08);
        extra.level_db = random.uniform(-10, 1);
    }
    scale(extra.samples, 1 / (peak(extra.samples) + 1e-20));
    if ((kind == FindingKind::split_s2 || kind == FindingKind::s3) && random.chance(0.2))
        extra.share_of_beats = 0.65;
    return extra;
}

AddedSound SimulatedExtraSound::render(const BeatingHeart& heart, Random& random) const {
    constexpr double crest_factor = 3;
    constexpr double shortest_label_s = 0.03;
    AddedSound added{kind, {std::vector<float>(heart.sound.samples.size()), heart.sound.rate_hz}};
    const TimeSpan audible = audible_part(samples, heart.sound.rate_hz);
    const double gain = crest_factor * heart.beat_level() * db_to_amplitude(level_db);
    const double jitter_s = random.uniform(0, 0.003);
    for (const Heartbeat& beat : heart.beats) {
        const bool is_systolic = kind == FindingKind::click;
        const TimeSpan room =
            is_systolic ? TimeSpan{onset_of(beat.s1), beat.s2.start_s}
                        : TimeSpan{onset_of(beat.s2), beat.end_s + 0.2 * beat.s1.seconds()};
        const bool is_late = kind == FindingKind::s4;
        const double start_s =
            (is_late ? room.end_s - delay_s : room.start_s + delay_s) + jitter_s * random.normal();
        // So close to the other sound, it would be another kind.
        const double spare_s = is_late ? start_s - room.start_s : room.end_s - start_s;
        if (spare_s < (is_systolic ? 0.03 : 0.9 * delay_s + 0.04) || !random.chance(share_of_beats))
            continue;
        add_at(added.sound, samples, start_s,
               gain * db_to_amplitude(500 * jitter_s * random.normal()));
        const double length_s = std::clamp(audible.seconds(), shortest_label_s, 0.07);
        added.spans.push_back(
            {start_s + audible.start_s - 0.005, start_s + audible.start_s + length_s});
    }
    return added;
}

} // namespace auscult

#include "core/synthetic/lung/adventitious_sounds.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/synthetic/heart/transient.h"
#include "core/synthetic/lung/lung_textures.h"

namespace auscult {
namespace {

using Place = AdventitiousSound::Place;

Place draw_place(TimeSpan BreathCycle::*phase, double latest_start, double shortest,
                 Random& random) {
    const double from = random.uniform(0, latest_start);
    return {phase, from, random.uniform(std::min(from + shortest, 1.0), 1)};
}

AdventitiousSound draw_crackles(Random& random) {
    AdventitiousSound sound{FindingKind::crackle};
    const bool is_fine = random.chance(0.55);
    sound.pitch_hz = is_fine ? random.log_uniform(280, 900) : random.log_uniform(130, 800);
    // Where the breath is faint, the crackles are nearly all that is heard.
    sound.level_db = random.chance(0.2) ? random.uniform(28, 45) : random.uniform(8, 30);
    sound.places = {is_fine ? Place{&BreathCycle::inspiration, random.uniform(0.1, 0.7),
                                    random.uniform(0.85, 1)}
                            : draw_place(&BreathCycle::inspiration, 0.25, 0.35, random)};
    if (random.chance(is_fine ? 0.45 : 0.7))
        sound.places.push_back(draw_place(&BreathCycle::expiration, 0.5, 0.25, random));
    return sound;
}

AdventitiousSound draw_wheeze(Random& random) {
    AdventitiousSound sound{FindingKind::wheeze};
    const bool is_rhonchus = random.chance(0.3);
    sound.pitch_hz = is_rhonchus ? random.log_uniform(85, 220) : random.log_uniform(170, 850);
    sound.level_db = random.uniform(-4, 16);
    const double choice = random.uniform();
    if (choice < 0.88)
        sound.places.push_back(draw_place(&BreathCycle::expiration, 0.5, 0.3, random));
    // A long, loud, high tone in inspiration alone would be stridor.
    if (choice > 0.65) {
        const double from = random.uniform(0.1, 0.7);
        sound.places.push_back({&BreathCycle::inspiration, from, from + random.uniform(0.15, 0.3)});
    }
    return sound;
}

} // namespace

AdventitiousSound AdventitiousSound::draw(FindingKind kind, Random& random) {
    AdventitiousSound sound{kind};
    if (kind == FindingKind::crackle) {
        sound = draw_crackles(random);
    } else if (kind == FindingKind::wheeze) {
        sound = draw_wheeze(random);
    } else if (kind == FindingKind::stridor) {
        sound.places = {draw_place(&BreathCycle::inspiration, 0.2, 0.7, random)};
        sound.pitch_hz = random.log_uniform(330, 1050);
        sound.level_db = random.uniform(8, 30);
        if (random.chance(0.15))
            sound.places.push_back(draw_place(&BreathCycle::expiration, 0.2, 0.4, random));
        return sound;
    } else {
        // The pleurae may touch only while the lung is nearly full.
        const Place in = random.chance(0.4)
                             ? Place{&BreathCycle::inspiration, random.uniform(0.3, 0.65),
                                     random.uniform(0.9, 1)}
                             : draw_place(&BreathCycle::inspiration, 0.35, 0.55, random);
        sound.places = {in, {&BreathCycle::expiration, 1 - in.to, 1 - in.from}};
        sound.pitch_hz = random.log_uniform(110, random.chance(0.7) ? 300 : 550);
        sound.level_db = random.uniform(-1, 24);
        return sound;
    }
    sound.share_of_breaths = random.chance(0.7) ? 1 : 0.7;
    return sound;
}

AddedSound AdventitiousSound::render(const BreathingChest& chest, Random& random) const {
    constexpr double shortest_s = 0.12;
    const int rate_hz = chest.sound.rate_hz;
    AddedSound added{kind, {std::vector<float>(chest.sound.samples.size()), rate_hz}};
    const double spread_db = random.uniform(0, 3);
    for (const Place& place : places) {
        const LungTexture texture = draw_texture(kind, pitch_hz, rate_hz, random);
        for (const BreathCycle& cycle : chest.cycles) {
            const TimeSpan phase = cycle.*place.phase;
            const auto at = [&](double share) {
                return std::lerp(phase.start_s, phase.end_s,
                                 share + 0.012 * spread_db * random.normal());
            };
            const TimeSpan span{at(place.from), at(place.to)};
            if (span.seconds() < shortest_s || span.end_s <= 0 ||
                span.start_s >= chest.sound.seconds() || !random.chance(share_of_breaths))
                continue;
            const std::vector<float> part = texture(span.seconds(), random);
            add_at(added.sound, part, span.start_s, db_to_amplitude(spread_db * random.normal()));
            added.spans.push_back(span);
        }
    }
    // The chest wall muffles them as it does the breath.
    if (const double cutoff_hz = pitch_hz * random.log_uniform(1.4, 4); random.chance(0.8))
        Butterworth({0, cutoff_hz}, 2 + static_cast<int>(random.below(3)), rate_hz)
            .apply(added.sound.samples);
    scale(added.sound.samples, chest.level_near(pitch_hz, added.spans) * db_to_amplitude(level_db));
    return added;
}

} // namespace auscult

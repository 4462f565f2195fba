#include "core/research/training/source/source_examples.h"

#include "core/analysis/features/source_image.h"
#include "core/research/training/noise_palette.h"
#include "core/synthetic/artefacts.h"
#include "core/synthetic/heart/extra_sounds.h"
#include "core/synthetic/heart/murmurs.h"
#include "core/synthetic/impostors.h"
#include "core/synthetic/lung/adventitious_sounds.h"
#include "core/synthetic/manikin.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

constexpr std::int64_t source_samples = SourceImager::window_samples;
constexpr int source_rate_hz = SoundImager::rate_hz;

/// The rest of the probability goes to `also`, which can be heard as well.
SourceExample example_of(std::vector<float> sound, SoundSource source,
                         SoundSource also = SoundSource::poor, double also_share = 0) {
    SourceProbabilities probabilities;
    probabilities.of(also) = static_cast<float>(also_share);
    probabilities.of(source) = static_cast<float>(1 - also_share);
    return {std::move(sound), std::vector(SourceImager::steps, probabilities),
            source == SoundSource::lung ? Organ::lung : Organ::heart};
}

/// Only a burst of noise that is long enough to hide a beat counts.
void label_as_poor(SourceExample& example, std::span<const TimeSpan> bursts) {
    for (std::size_t step = 0; step < example.steps.size(); ++step)
        for (const TimeSpan burst : bursts)
            if (burst.seconds() >= 0.5 &&
                burst.contains(static_cast<double>(step) * SoundImager::step_s))
                example.steps[step] =
                    example_of({}, SoundSource::poor, SoundSource::heart, 0.15).steps[0];
}

std::vector<float> any_hiss(Random& random) {
    const Band band{0, random.chance(0.4) ? 0 : random.log_uniform(15, 1500)};
    return hiss_in(band, source_samples, source_rate_hz, random);
}

void plant_lung_finding(BreathingChest& chest, Random& random) {
    const AddedSound added =
        AdventitiousSound::draw(random.pick(lung_kinds), random).render(chest, random);
    add_scaled(chest.sound.samples, added.sound.samples, 1);
}

/// At any rate and rhythm, and often with a murmur or an extra sound.
std::vector<float> simulate_sick_heart(Random& random) {
    Pulse pulse = Pulse::draw(random);
    if (random.chance(0.35)) {
        pulse.rate_bpm = random.log_uniform(60, 150);
        pulse.pattern = random.chance(0.6) ? BeatPattern::fibrillation : BeatPattern::dropped_beats;
    }
    const auto beats = pulse.beats(static_cast<double>(source_samples) / source_rate_hz, random);
    const HeartVoice voice = HeartVoice::draw(beats.front(), source_rate_hz, random);
    const BeatingHeart heart = simulate_beats(beats, voice, source_samples, source_rate_hz, random);
    std::vector<float> sound = heart.sound.samples;
    const auto add = [&](const auto& finding) {
        add_scaled(sound, finding.render(heart, random).sound.samples, 1);
    };
    for (const FindingKind kind : heart_kinds) {
        if (is_extra_sound(kind) && random.chance(0.18))
            add(SimulatedExtraSound::draw(kind, heart, random));
        if (is_murmur(kind) && random.chance(0.42)) {
            // It is the loud murmurs that pass for quick breaths.
            SimulatedMurmur murmur = SimulatedMurmur::draw(kind, random);
            if (random.chance(0.55))
                murmur.level_db = random.uniform(-4, 16);
            if (random.chance(0.3))
                murmur.envelope = {0, 1, {random.uniform(), 1, 1, random.uniform()}, 0.45};
            add(murmur);
        }
    }
    const auto hiss = any_hiss(random);
    add_noise(sound, hiss, random.uniform(10, 50));
    return sound;
}

/// Both organs are played so, or the loudspeaker alone would tell one of them.
void play_through_manikin(std::span<float> sound, Random& random) {
    if (random.chance(0.75))
        add_rattle(sound, source_rate_hz, random);
    draw_loudspeaker(random).filter(sound, source_rate_hz);
    add_manikin_lows(sound, source_rate_hz, random);
}

} // namespace

SourceExamples::SourceExamples(const Index& index)
    : around_hearts_(index, Organ::heart), around_lungs_(index, Organ::lung) {
    const auto add = [](ClipPool& pool, double share, const std::vector<IndexEntry>& entries) {
        for (const auto& [part, own_entries] : shares_by_equipment(entries))
            pool.add(share * part, own_entries, source_rate_hz);
    };
    hearts_.add(0.30, index.usable("exams", "train"));
    hearts_.add(0.12, index.required("circor", "train"));
    hearts_.add(0.42, index.usable("physionet", "train"));
    hearts_.add(0.05, index.poor("physionet", "train"));
    hearts_.add(0.11, index.usable("oahs", "train"));
    add(lungs_, 0.22, index.required("icbhi", "train"));
    add(lungs_, 0.19, index.usable("icbhi-raw", "train"));
    add(lungs_, 0.14, index.usable("copd", "train"));
    add(lungs_, 0.36, index.usable("sprsound", "train"));
    add(lungs_, 0.09, index.usable("kauh", "train"));
    add(poor_lungs_, 1, index.poor("sprsound", "train"));
    add(voices_, 0.75, index.required("speech", "train"));
    add(voices_, 0.25, index.usable("cries", "train"));
    add(rooms_, 0.55, index.required("hospital", "train"));
    add(rooms_, 0.45, index.usable("ambient", "train"));
}

SourceExample SourceExamples::draw(Random& random) const {
    const double kind = random.uniform();
    if (kind < 0.34)
        return draw_heart(random);
    return kind < 0.69 ? draw_lung(random) : draw_other_than_chest(random);
}

SourceExample SourceExamples::draw_heart(Random& random) const {
    HeartWindow heart;
    if (random.chance(0.1))
        heart.sound = manikin_heart(random.chance(0.5), source_samples, source_rate_hz, random);
    else if (random.chance(0.28))
        heart.sound = simulate_sick_heart(random);
    else
        heart = hearts_.cut(source_samples, random);
    const bool is_poor = heart.entry != nullptr && heart.entry->is_poor;
    if (heart.can_take_findings() && random.chance(0.3))
        heart.plant_murmur(random);
    if (heart.can_take_findings() && random.chance(0.1))
        heart.plant_extra_sounds(random);
    // A heart under breathing is a heart, but the breathing can be assessed too.
    double lung_share = 0;
    if (!is_poor && random.chance(heart.entry == nullptr ? 0.45 : 0.22)) {
        const double snr_db = random.uniform(0, 24) * random.uniform(0.3, 1);
        // Simulated breaths must come with hearts too, or they alone would tell a lung.
        if (random.chance(0.5)) {
            const Signal breaths = simulate_breathing(source_samples, source_rate_hz, random).sound;
            add_noise(heart.sound, breaths.samples, snr_db);
        } else {
            around_hearts_.add_other_organ(heart.sound, 0, snr_db, random);
        }
        lung_share = std::clamp((16 - snr_db) / 80, 0.0, 0.2);
    } else if (!is_poor && random.chance(heart.entry == nullptr ? 0.75 : 0.1)) {
        play_through_manikin(heart.sound, random);
    }
    if (random.chance(0.25))
        around_hearts_.add_room(heart.sound, random.uniform(0, 25), random);
    if (!is_poor && random.chance(0.1)) {
        const auto hiss = hiss_in({}, source_samples, source_rate_hz, random);
        add_noise(heart.sound, hiss, random.uniform(-8, 15));
    }
    SourceExample example =
        example_of(std::move(heart.sound), SoundSource::heart,
                   is_poor ? SoundSource::poor : SoundSource::lung, is_poor ? 0.4 : lung_share);
    label_as_poor(example, heart.bursts);
    return example;
}

SourceExample SourceExamples::draw_lung(Random& random) const {
    const bool is_manikin = random.chance(0.2);
    const Clip& clip = lungs_.pick(random);
    BreathingChest chest{{{}, source_rate_hz}};
    if (is_manikin) {
        chest = simulate_breathing(source_samples, source_rate_hz, random);
    } else {
        const TrainingWindow window = cut_window(clip, source_samples, random);
        chest.sound.samples = window.sound;
        for (const LabelledBreath& breath : clip.breaths)
            chest.cycles.push_back(BreathCycle::usual_in(window.place_of(breath.span)));
    }
    if (random.chance(is_manikin ? 0.8 : 0.25))
        plant_lung_finding(chest, random);
    std::vector<float>& sound = chest.sound.samples;
    if (random.chance(0.15))
        around_lungs_.add_room(sound, random.uniform(5, 25), random);
    double heart_share = 0;
    const bool is_raw =
        !is_manikin && (clip.entry.dataset == "copd" || clip.entry.dataset == "icbhi-raw");
    if (!is_raw && random.chance(is_manikin ? 0.35 : 0.05)) {
        play_through_manikin(sound, random);
    } else if (!is_raw && !is_manikin && random.chance(0.35)) {
        around_lungs_.add_raw_lows(sound, random);
    } else if (!is_raw && random.chance(is_manikin ? 0.4 : 0.35)) { // The lungs muffle a heart.
        std::vector<float> heart =
            random.chance(is_manikin ? 0.7 : 0.2)
                ? manikin_heart(false, source_samples, source_rate_hz, random)
                : hearts_.cut(source_samples, random).sound;
        Butterworth({0, random.log_uniform(40, 80)}, 6, source_rate_hz).apply(heart);
        add_noise(heart, hiss_in({0, 40}, source_samples, source_rate_hz, random),
                  random.uniform(5, 25));
        add_noise(sound, heart, random.uniform(-12, 20));
        heart_share = 0.1;
    }
    return example_of(std::move(sound), SoundSource::lung, SoundSource::heart, heart_share);
}

SourceExample SourceExamples::draw_other_than_chest(Random& random) const {
    const double kind = random.uniform();
    if (kind < 0.12 && !poor_lungs_.empty()) {
        SourceExample example =
            example_of(cut_window(poor_lungs_.pick(random), source_samples, random).sound,
                       SoundSource::poor, SoundSource::lung, 0.1);
        example.device_for = Organ::lung;
        return example;
    }
    if (kind > 0.88)
        return example_of(electrocardiogram(source_samples, source_rate_hz, random),
                          SoundSource::noise);
    const bool is_voice = kind < 0.27;
    std::vector<float> sound = is_voice
                                   ? cut_window(voices_.pick(random), source_samples, random).sound
                                   : draw_noise(random);
    // A chestpiece that lies on the table hears the room dulled.
    if (random.chance(0.25))
        Butterworth({0, random.log_uniform(200, 1200)}, 3, source_rate_hz).apply(sound);
    if (random.chance(0.7)) {
        const auto hiss = any_hiss(random);
        add_noise(sound, hiss, random.uniform(8, 55));
    }
    if (random.chance(0.2))
        around_hearts_.add_room(sound, random.uniform(8, 40), random);
    return example_of(std::move(sound), is_voice ? SoundSource::speech : SoundSource::noise);
}

std::vector<float> SourceExamples::draw_noise(Random& random) const {
    const double kind = random.uniform();
    if (kind <
        0.42) { // A room's sounds may come at any pitch, and with a machine or a hand among them.
        auto room = varied_excerpt(rooms_.pick(random).signal, source_samples,
                                   random.log_uniform(0.55, 1.6), random);
        if (random.chance(0.35)) {
            const auto other =
                random.pick(std::array{pulsing_hiss, pulsing_hiss, knocks, metronome})(
                    source_samples, source_rate_hz, random);
            add_noise(room, other, random.uniform(-8, 14));
        }
        return room;
    }
    if (kind < 0.48)
        return any_hiss(random);
    constexpr std::array kinds{metronome,      metronome,      music,         music,
                               test_tones,     mains_hum,      pulsing_hiss,  electrocardiogram,
                               handling_noise, handling_noise, handling_noise};
    return random.pick(kinds)(source_samples, source_rate_hz, random);
}

} // namespace auscult

#include "core/research/training/denoisers/everyday_mixtures.h"

#include "core/dsp/butterworth.h"
#include "core/research/corpus/noises.h"
#include "core/synthetic/artefacts.h"
#include "core/synthetic/mixing.h"
#include "core/synthetic/planted_findings.h"

namespace auscult {
namespace {

/// Mostly without rumble, which in the clinical sets can outweigh the organ.
std::vector<float> without_rumble(std::span<const float> sound, Random& random) {
    const double low_hz = random.chance(0.85) ? random.uniform(14, 25) : 4;
    return Butterworth({low_hz, 0}, 2, EverydayMixtures::rate_hz).zero_phase(sound);
}

/// Findings are rare in the data, high wheezes most of all, and the network must learn to keep
/// them.
void plant_lung_finding(std::span<float> sound, Random& random) {
    constexpr int rate_hz = EverydayMixtures::rate_hz;
    const std::int64_t count = std::min<std::int64_t>(std::ssize(sound), 2 * rate_hz);
    const auto breath = sound.subspan(random.below(std::ssize(sound) - count + 1), count);
    if (const bool crackles = random.chance(0.35); crackles || random.chance(0.5)) {
        crackles ? plant_crackles(breath, rate_hz, random) : plant_wheeze(breath, rate_hz, random);
        return;
    }
    // A chest is nearly silent up there, so this one takes its level from hiss.
    const auto hiss = coloured_noise(count, 0, random);
    auto wheeze = hiss;
    plant_wheeze(wheeze, rate_hz, random, {700, 1850});
    add_scaled(wheeze, hiss, -1);
    add_noise(breath, wheeze, random.uniform(3, 20));
}

} // namespace

EverydayMixtures::EverydayMixtures(const Index& index) {
    auto murmurs = index.usable("circor", "train");
    std::erase_if(murmurs, [](const IndexEntry& entry) { return entry.label != "murmur"; });
    studio_hearts_.add(1, index.required("oahs", "train"), rate_hz);
    clinic_hearts_.add(0.62, index.usable("physionet", "train"), rate_hz);
    clinic_hearts_.add(0.26, index.usable("circor", "train"), rate_hz);
    clinic_hearts_.add(0.12, murmurs, rate_hz);
    murmurs_.add(1, murmurs, rate_hz);
    lungs_.add(0.64, index.required("icbhi", "train"), rate_hz);
    lungs_.add(0.31, index.usable("sprsound", "train"), rate_hz);
    lungs_.add(0.05, index.usable("kauh", "train"), rate_hz);

    if (ClipBank chests = chest_noise(index, "train", rate_hz); !chests.clips().empty())
        chests_.add(1, std::move(chests));
    rooms_.add(0.50, index.required("hospital", "train"));
    rooms_.add(0.31, index.usable("speech", "train"));
    rooms_.add(0.19, index.usable("ambient", "train"));
    hisses_.add_coloured(1, {0, 0, 0, 0.5, 1, 1, 1, 1.5});
}

Mixture EverydayMixtures::draw(Organ organ, std::int64_t count, Random& random) const {
    return organ == Organ::heart ? draw_heart(count, random) : draw_lung(count, random);
}

Mixture EverydayMixtures::draw_heart(std::int64_t count, Random& random) const {
    if (random.chance(0.02))
        return {std::vector<float>(count), draw_noise(Organ::heart, count, random)};
    // A soft murmur is much like faint breathing, so only examples with no noise teach keeping it.
    const bool is_quiet = random.chance(0.11);
    const bool is_clinical = !clinic_hearts_.empty() && random.chance(is_quiet ? 0.6 : 0.45);
    const bool is_murmur = is_quiet && is_clinical && !murmurs_.empty() && random.chance(0.5);
    const ClipPool& clinic = is_murmur ? murmurs_ : clinic_hearts_;
    const Clip& clip = (is_clinical ? clinic : studio_hearts_).pick(random);

    auto sound = varied_excerpt(clip.signal, count, random.log_uniform(0.8, 1.3), random);
    if (!is_clinical && random.chance(0.4))
        sound = shifted_in_pitch({sound, rate_hz}, random.uniform(-10, 15));
    // Loud, high murmurs are rare. Only OAHS is clean enough to have its highs raised.
    if (!is_clinical && random.chance(0.2))
        add_scaled(sound, Butterworth({random.uniform(130, 320), 0}, 3, rate_hz).zero_phase(sound),
                   random.log_uniform(1, 10));
    if (!is_quiet || random.chance(0.4))
        sound = without_rumble(sound, random);

    Mixture mixture{sound, sound};
    if (is_quiet)
        return mixture;
    // A clinical recording has a chest's background already, and that is to stay.
    const bool adds_chest = !is_clinical && !chests_.empty() && random.chance(0.12);
    add_noise(mixture.noisy,
              adds_chest ? chests_.draw_one(count, random)
                         : draw_noise(Organ::heart, count, random),
              random.chance(0.06) ? random.uniform(8, 18) : random.uniform(-8, 8));
    return mixture;
}

Mixture EverydayMixtures::draw_lung(std::int64_t count, Random& random) const {
    const Clip& clip = lungs_.pick(random);
    auto sound = varied_excerpt(clip.signal, count, random.log_uniform(0.88, 1.2), random);
    if (clip.entry.dataset == "kauh") // below 100 Hz it is mostly heart, which is to be removed
        Butterworth({random.uniform(100, 180), 0}, 4, rate_hz).apply(sound);
    else if (clip.entry.dataset == "sprsound")
        sound = without_rumble(sound, random);
    if (random.chance(0.15))
        plant_lung_finding(sound, random);
    Mixture mixture{sound, sound};
    if (random.chance(0.93))
        add_noise(mixture.noisy, draw_noise(Organ::lung, count, random),
                  random.chance(0.5) ? random.uniform(-13, 16) : random.uniform(-7, 7));
    return mixture;
}

std::vector<float> EverydayMixtures::draw_noise(Organ organ, std::int64_t count,
                                                Random& random) const {
    auto noise = draw_one_noise(organ, count, random);
    if (random.chance(0.2))
        add_noise(noise,
                  random.chance(0.6) ? draw_room(count, random)
                                     : draw_one_noise(organ, count, random),
                  random.uniform(2, 14));
    return noise;
}

std::vector<float> EverydayMixtures::draw_one_noise(Organ organ, std::int64_t count,
                                                    Random& random) const {
    const bool is_heart = organ == Organ::heart;
    if (random.chance(0.14))
        return random.pick(std::array{mains_hum, rubbing, knocks})(count, rate_hz, random);
    if (random.chance(is_heart ? 0.15 : 0.22))
        return hisses_.draw_one(count, random);
    if (random.chance(is_heart ? 0.68 : 0.52))
        return draw_room(count, random);
    const bool is_clinical = !clinic_hearts_.empty() && random.chance(0.12);
    const ClipPool& hearts = is_clinical ? clinic_hearts_ : studio_hearts_;
    const Clip& other_organ = (is_heart ? lungs_ : hearts).pick(random);
    return varied_excerpt(other_organ.signal, count, random.log_uniform(0.8, 1.25), random);
}

std::vector<float> EverydayMixtures::draw_room(std::int64_t count, Random& random) const {
    auto noise = rooms_.draw_one(count, random);
    if (random.chance(0.6)) // heard through a chestpiece
        noise = Butterworth({0, random.uniform(250, 1600)}, 1, rate_hz).zero_phase(noise);
    return noise;
}

} // namespace auscult

#include "core/research/training/denoisers/bedside_lungs.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/research/training/denoisers/breath_filter.h"
#include "core/synthetic/artefacts.h"
#include "core/synthetic/lung/adventitious_sounds.h"
#include "core/synthetic/mixing.h"
#include "core/synthetic/planted_findings.h"
#include "core/synthetic/wheezing.h"

namespace auscult {
namespace {

constexpr double caution_with_findings = 14;

/// Crackles or a wheeze, somewhere in the sound. A wheeze may last over three seconds.
std::vector<float> lung_finding(const BedsideExample& example, Random& random) {
    constexpr int rate_hz = BedsideExample::rate_hz;
    const std::int64_t length = std::ssize(example.noisy);
    const bool is_crackle = random.chance(0.4);
    const bool is_high = !is_crackle && random.chance(0.3);
    const std::int64_t count =
        std::min<std::int64_t>(length, rate_hz * (is_crackle ? 2 : 1 + random.below(6)));
    // A finding takes its level from the sound around it, and up high a chest is nearly silent.
    std::vector<float> host = is_high ? coloured_noise(length, 0, random) : example.clean;
    const std::vector<float> before = host;
    const auto breath = std::span(host).subspan(random.below(length - count + 1), count);
    if (is_crackle)
        plant_crackles(breath, rate_hz, random);
    else
        plant_wheeze(breath, rate_hz, random, is_high ? Band{700, 1850} : Band{110, 750});
    add_scaled(host, before, -1);
    if (is_high)
        scale(host, rms(example.clean) * random.log_uniform(0.07, 0.7) / std::max(rms(host), 1e-9));
    return host;
}

/// Without these, a loud wheeze with overtones is taken for a voice or a cry.
void plant_recurring_wheezes(BedsideExample& example, Random& random) {
    const auto wheezes =
        recurring_wheezes(std::ssize(example.clean), BedsideExample::rate_hz, random);
    example.plant_finding(wheezes, rms(example.clean) * random.log_uniform(0.15, 2) /
                                       std::max(rms(wheezes), 1e-9));
    example.caution = caution_with_findings;
}

/// Without these, a shower of crackles or a pleural rub is taken for handling, and stridor for a
/// cry.
void plant_with_the_breath(BedsideExample& example, Random& random) {
    using enum FindingKind;
    BreathingChest chest =
        simulate_breathing(std::ssize(example.clean), BedsideExample::rate_hz, random);
    if (random.chance(0.35))
        example = {chest.sound.samples, chest.sound.samples};
    chest.sound.samples = example.clean;
    const FindingKind kind =
        random.pick(std::array{crackle, crackle, crackle, rub, rub, stridor, wheeze});
    example.plant_finding(AdventitiousSound::draw(kind, random).render(chest, random).sound.samples,
                          1);
    example.caution = caution_with_findings;
}

void add_tone(BedsideExample& example, std::int64_t doubtful_samples, Random& random) {
    const std::int64_t count = std::ssize(example.noisy);
    const double pitch_hz = random.chance(0.5) ? random.log_uniform(60, 1900) //
                                               : random.uniform(200, 1950);
    const auto tone = steady_tone(pitch_hz, count, BedsideExample::rate_hz, random);
    const double gain = rms(example.clean) * random.log_uniform(0.08, 1.5);
    add_scaled(example.noisy, tone, gain);
    if (pitch_hz > 200)
        add_scaled(example.clean, std::span(tone).first(std::min(doubtful_samples, count)), gain);
}

} // namespace

BedsideLungs::BedsideLungs(const Index& index, const ClinicHearts& clinic,
                           const BedsideNoises& noises)
    : clinic_(clinic), noises_(noises) {
    constexpr int rate_hz = BedsideExample::rate_hz;
    const auto add = [&](ClipPool& pool, double share, const std::vector<IndexEntry>& entries) {
        ClipBank bank(entries, rate_hz);
        std::vector<Clip> findings;
        for (const Clip& clip : bank.clips()) {
            filtered_[clip.entry.file] =
                filter_by_breath(clip.signal, clip.breaths, &pool == &raw_);
            if (clip.entry.lung_label() != BreathLabel::normal)
                findings.push_back(clip);
        }
        with_findings_.add(&pool == &raw_ ? share / 4 : share, ClipBank(std::move(findings)));
        pool.add(share, std::move(bank));
    };
    add(high_passed_, 0.5, index.required("icbhi", "train"));
    add(high_passed_, 0.5, index.usable("sprsound", "train"));
    add(raw_, 0.3, index.usable("icbhi-raw", "train"));
    add(raw_, 0.35, index.usable("copd", "train"));
    add(raw_, 0.35, index.usable("kauh", "train"));
    studio_hearts_.add(1, index.required("oahs", "train"), rate_hz);
}

BedsideExample BedsideLungs::draw(std::int64_t count, std::int64_t doubtful_samples,
                                  Random& random) const {
    BedsideExample example = draw_recording(count, random);
    if (random.chance(0.35))
        plant_with_the_breath(example, random);
    for (auto left = random.chance(0.18) ? 1 + random.below(2) : 0; left > 0; --left)
        example.plant_finding(lung_finding(example, random), 1);
    if (random.chance(0.22))
        plant_recurring_wheezes(example, random);
    if (random.chance(0.6)) {
        auto noise = draw_noise(count, random);
        if (random.chance(0.15))
            add_noise(noise, draw_noise(count, random), random.uniform(2, 14));
        const double snr_db = random.chance(0.7) ? random.uniform(-7, 7) : random.uniform(5, 20);
        example.add_noise(noise, snr_db);
        example.caution *= snr_db < 0 ? 0.4 : 1;
        example.whole_share = 0.7;
    }
    if (random.chance(0.12)) { // the heart and rumble that a raw recording holds
        const auto lows = Butterworth({0, random.uniform(50, 130)}, 2, BedsideExample::rate_hz)
                              .zero_phase(draw_heart(count, random));
        example.add_noise(lows, random.uniform(-25, 0));
    }
    if (random.chance(0.25))
        example.change_stethoscope(Organ::lung, random);
    if (random.chance(0.1))
        add_tone(example, doubtful_samples, random);
    return example;
}

BedsideExample BedsideLungs::draw_recording(std::int64_t count, Random& random) const {
    const double kind = random.uniform();
    const ClipPool& special = kind < 0.18 ? raw_ : with_findings_;
    const Clip& clip = (kind < 0.52 && !special.empty() ? special : high_passed_).pick(random);
    const double speed = random.log_uniform(0.88, 1.2);
    const auto needed = std::llround(speed * static_cast<double>(count));
    const std::int64_t first =
        random.below(std::max<std::int64_t>(clip.signal.size() - needed, 0) + 1);
    const auto cut = [&](const std::vector<float>& sound) {
        return at_speed(padded_slice(sound, first, needed), speed, count);
    };
    BedsideExample example{cut(filtered_.at(clip.entry.file)), cut(clip.signal.samples)};
    if (clip.entry.lung_label() != BreathLabel::normal) {
        example.caution = caution_with_findings;
        // Real findings cannot be had apart from the breath, but they lie above the heart.
        example.findings =
            Butterworth({200, 0}, 4, BedsideExample::rate_hz).zero_phase(example.clean);
    }
    return example;
}

std::vector<float> BedsideLungs::draw_noise(std::int64_t count, Random& random) const {
    const double kind = random.uniform();
    if (kind < 0.52)
        return noises_.room(count, random);
    if (kind < 0.77)
        return draw_heart(count, random);
    if (kind < 0.87)
        return noises_.hiss(count, random);
    return kind < 0.96 ? noises_.handling(Organ::lung, count, random)
                       : noises_.bursts(count, random);
}

std::vector<float> BedsideLungs::draw_heart(std::int64_t count, Random& random) const {
    const Signal& heart = !clinic_.empty() && random.chance(0.35)
                              ? clinic_.pick_recording(random)
                              : studio_hearts_.pick(random).signal;
    return varied_excerpt(heart, count, random.log_uniform(0.8, 1.25), random);
}

} // namespace auscult

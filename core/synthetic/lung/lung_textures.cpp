#include "core/synthetic/lung/lung_textures.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/synthetic/heart/transient.h"
#include "core/synthetic/lung/breathing_chest.h"
#include "core/synthetic/mixing.h"

#include <utility>

namespace auscult {
namespace {

constexpr double turn_radians = 2 * std::numbers::pi;

std::vector<float> at_unit_rms(std::vector<float> sound) {
    scale(sound, 1 / (rms(sound) + 1e-20));
    return sound;
}

/// A damped wave whose deflections widen, with a peak of about 1.
std::vector<float> damped_wave(double hz, double rise_cycles, int rate_hz) {
    std::vector<float> wave(std::llround(9 * rise_cycles / hz * rate_hz) + 1);
    for (std::size_t i = 0; i < wave.size(); ++i) {
        const double cycles = hz * static_cast<double>(i) / rate_hz;
        const double age = cycles / rise_cycles;
        wave[i] = static_cast<float>(age * std::exp(1 - age) *
                                     std::sin(turn_radians * std::pow(cycles, 0.88)));
    }
    return wave;
}

/// A burst of noise that dies away, with a peak of 1.
std::vector<float> damped_noise(Band band, double decay_s, int rate_hz, Random& random) {
    std::vector<float> burst(std::llround((5 * decay_s + 0.008) * rate_hz));
    for (std::size_t i = 0; i < burst.size(); ++i)
        burst[i] = static_cast<float>(random.normal() *
                                      std::exp(-static_cast<double>(i) / (decay_s * rate_hz)));
    Butterworth({band.low_hz, std::min(band.high_hz, 0.45 * rate_hz)}, 2, rate_hz).apply(burst);
    scale(burst, 1 / (peak(burst) + 1e-20));
    return burst;
}

/// The same airways open in about the same order in each breath.
LungTexture crackle_shower(double pitch_hz, int rate_hz, Random& random) {
    const double per_s = random.log_uniform(6, pitch_hz > 300 ? 110 : 45);
    // Small airways that share a bronchus open in a cluster.
    const double cluster_chance = random.chance(0.5) ? 0 : random.uniform(0.3, 0.85);
    const double rise_cycles = random.log_uniform(0.22, 1.3);
    const double spread_db = random.uniform(2, 7);
    // Near the chest wall a crackle is a broad click, and not a smooth wave.
    const double breadth = random.chance(0.5) ? 0 : random.uniform(1.5, 3.5);
    const std::uint64_t order = random.chance(0.5) ? 1 + random.below(1'000'000) : 0;
    return [=](double seconds, Random& breath) {
        Random airways(order > 0 ? order : breath.below(1'000'000));
        Signal shower{std::vector<float>(std::llround((seconds + 0.03) * rate_hz)), rate_hz};
        double time_s = seconds * airways.uniform();
        for (auto left = 2 + std::llround(per_s * seconds); left > 0; --left) {
            const double hz = std::min(pitch_hz * airways.log_uniform(0.65, 1.5), 0.35 * rate_hz);
            const double gap_s = airways.uniform(0.003, 0.02) + 0.002 * breath.normal();
            time_s = airways.chance(cluster_chance) && time_s + gap_s < seconds
                         ? time_s + gap_s
                         : seconds * airways.uniform();
            const double height =
                db_to_amplitude(spread_db * (std::min(airways.normal(), 1.8) - 0.8));
            add_at(shower,
                   breadth > 0 ? damped_noise({hz / breadth, hz * breadth}, 1.3 * rise_cycles / hz,
                                              rate_hz, airways)
                               : damped_wave(hz, rise_cycles, rate_hz),
                   time_s, height * breath.log_uniform(0.7, 1.4));
        }
        return shower.samples;
    };
}

/// Air that bubbles through mucus: coarse crackles so dense that they run together.
LungTexture bubbling(double pitch_hz, int rate_hz, Random& random) {
    constexpr double crest_factor = 4;
    const double breadth = random.uniform(1.3, 2.4);
    const double bubbles_hz = random.log_uniform(30, 110);
    const double roughness = random.uniform(0.75, 1.3);
    return [=](double seconds, Random& breath) {
        const auto count = std::llround(seconds * rate_hz);
        const Band band{pitch_hz / breadth, std::min(pitch_hz * breadth, 0.45 * rate_hz)};
        std::vector<float> sound = hiss_in(band, count, rate_hz, breath);
        const std::vector<float> bubbles = hiss_in({4, bubbles_hz}, count, rate_hz, breath);
        for (std::int64_t i = 0; i < count; ++i)
            sound[i] *= static_cast<float>(
                std::exp(roughness * std::min(bubbles[i], 2.2F)) *
                swell(static_cast<double>(i) / static_cast<double>(count), 0.8, 0.3));
        scale(sound, 1 / (crest_factor * rms(sound) + 1e-20));
        return sound;
    };
}

/// The tone of one narrowed airway.
struct AirwayTone {
    double pitch_hz = 0;
    TimeSpan share{0, 1}; ///< Of the whole sound's length.
    double glide = 0;     ///< The log of the last pitch over the first.
    double arch = 0;
    double wobble = 0;
    double snore_hz = 0;
    double snore_depth = 0;
    double roundness = 1;
    std::array<double, 6> harmonics{};

    static AirwayTone draw(double pitch_hz, double decay, Random& random) {
        AirwayTone tone{pitch_hz};
        tone.glide = random.uniform(-0.45, 0.3) * random.uniform();
        tone.arch = random.uniform(-0.08, 0.25) * random.uniform();
        tone.wobble = random.log_uniform(0.0002, 0.005);
        tone.snore_hz = random.uniform(8, 45);
        tone.snore_depth = random.uniform(0, pitch_hz < 220 ? 1 : 0.35);
        tone.roundness = random.log_uniform(0.3, 1.5);
        double height = 1;
        for (double& harmonic : tone.harmonics) {
            harmonic = height * random.log_uniform(0.5, 1.5);
            height *= decay;
        }
        return tone;
    }

    void add_to(Signal& sound, double gain, Random& random) const {
        const double start_hz = pitch_hz * random.log_uniform(0.94, 1.06);
        const std::int64_t first = sound.index_at(share.start_s * sound.seconds());
        const std::int64_t count = sound.index_at(share.end_s * sound.seconds()) - first;
        double phase = 0;
        double drift = 0;
        double hz = 0;
        double height = 0;
        for (std::int64_t i = 0; i < count; ++i) {
            drift = 0.995 * drift + random.uniform(-wobble, wobble);
            if (i % 8 == 0) {
                const double along = static_cast<double>(i) / static_cast<double>(count);
                const double snore = std::sin(
                    turn_radians * snore_hz * static_cast<double>(i) / sound.rate_hz + 60 * drift);
                hz = start_hz * std::exp(glide * (along - 0.5) + arch * swell(along, 1, 1) + drift);
                height = gain * swell(along, 1, roundness) * (1 + 10 * drift) *
                         (1 + snore_depth * snore);
            }
            phase += turn_radians * hz / sound.rate_hz;
            // Chebyshev's recurrence gives each overtone from the two below it.
            const double twice_cosine = 2 * std::cos(phase);
            double lower = 0;
            double sine = std::sin(phase);
            double value = 0;
            for (int order = 1; order <= std::ssize(harmonics) && order * hz < 0.48 * sound.rate_hz;
                 ++order) {
                value += harmonics[order - 1] * sine;
                lower = std::exchange(sine, twice_cosine * sine - lower);
            }
            sound.samples[first + i] += static_cast<float>(height * value);
        }
    }
};

LungTexture airway_tones(double pitch_hz, bool is_stridor, int rate_hz, Random& random) {
    const bool is_rich = is_stridor || pitch_hz < 220;
    const double decay = is_rich ? random.uniform(0.2, 0.85) : random.log_uniform(0.02, 0.6);
    std::vector tones{AirwayTone::draw(pitch_hz, decay, random)};
    for (auto left = is_stridor || random.chance(0.5) ? 0 : 1 + random.below(4); left > 0; --left) {
        tones.push_back(AirwayTone::draw(pitch_hz * random.log_uniform(0.65, 2.2), decay, random));
        tones.back().share = {random.uniform(0, 0.45), random.uniform(0.6, 1)};
    }
    const double turbulence_snr_db = is_stridor ? random.uniform(7, 25) : 40;
    return [=](double seconds, Random& breath) {
        Signal sound{std::vector<float>(std::llround(seconds * rate_hz)), rate_hz};
        double gain = 1;
        for (const AirwayTone& tone : tones) {
            tone.add_to(sound, gain, breath);
            gain = breath.log_uniform(0.2, 1);
        }
        auto turbulence = hiss_in({0.7 * pitch_hz, 2 * pitch_hz}, sound.size(), rate_hz, breath);
        for (std::int64_t i = 0; i < sound.size(); ++i)
            turbulence[i] *=
                std::min({1.0F, 8.0F * static_cast<float>(i) / static_cast<float>(sound.size()),
                          8.0F - 8.0F * static_cast<float>(i) / static_cast<float>(sound.size())});
        add_noise(sound.samples, turbulence, turbulence_snr_db);
        return at_unit_rms(std::move(sound.samples));
    };
}

/// The pleura sticks and slips. A creak is a quick train of slips, or a scrape of noise.
LungTexture creaks(double pitch_hz, int rate_hz, Random& random) {
    const double per_s = random.log_uniform(7, 45);
    const double creak_s = random.log_uniform(0.018, std::max(0.03, 1.2 / per_s));
    const double slips_hz = random.chance(0.5) ? random.log_uniform(45, 220) : 0;
    const double width = random.uniform(1.3, 2.4);
    const double spread_db = random.uniform(2.5, 7);
    const double roundness = random.log_uniform(0.1, 1);
    return [=](double seconds, Random& breath) {
        Signal sound{std::vector<float>(std::llround((seconds + 0.05) * rate_hz)), rate_hz};
        for (auto left = 3 + std::llround(per_s * seconds); left > 0; --left) {
            const double along = breath.uniform();
            const double hz = pitch_hz * breath.log_uniform(0.75, 1.35);
            const auto count = std::llround(creak_s * breath.log_uniform(0.7, 1.6) * rate_hz);
            std::vector<float> creak = hiss_in({hz / width, hz * width}, count, rate_hz, breath);
            if (slips_hz > 0) {
                Signal slips{std::vector<float>(count), rate_hz};
                const auto slip = damped_wave(hz, 0.45, rate_hz);
                for (double at_s = 0; at_s < slips.seconds();
                     at_s += breath.log_uniform(0.6, 1.6) / slips_hz)
                    add_at(slips, slip, at_s, breath.uniform(0.5, 1));
                creak = std::move(slips.samples);
            }
            for (std::int64_t i = 0; i < count; ++i)
                creak[i] *= static_cast<float>(
                    swell(static_cast<double>(i) / static_cast<double>(count), 0.5, 1));
            add_at(sound, creak, along * seconds - creak_s / 2,
                   swell(along, 1, roundness) *
                       db_to_amplitude(spread_db * std::min(breath.normal(), 1.8)));
        }
        return at_unit_rms(std::move(sound.samples));
    };
}

/// A rub that sticks and slips only some tens of times a second, so that each slip is heard apart.
/// Slips are more evenly spaced than crackles, and all of one pitch.
LungTexture slow_slips(double pitch_hz, int rate_hz, Random& random) {
    const double interval_s = random.log_uniform(0.025, 0.075);
    const double rise_cycles = random.log_uniform(0.4, 1.3);
    return [=](double seconds, Random& breath) {
        Signal sound{std::vector<float>(std::llround((seconds + 0.05) * rate_hz)), rate_hz};
        for (double at_s = 0; at_s < seconds; at_s += interval_s * breath.log_uniform(0.7, 1.5))
            add_at(sound,
                   damped_wave(pitch_hz * breath.log_uniform(0.88, 1.14), rise_cycles, rate_hz),
                   at_s, breath.uniform(0.5, 1));
        return at_unit_rms(std::move(sound.samples));
    };
}

} // namespace

LungTexture draw_texture(FindingKind kind, double pitch_hz, int rate_hz, Random& random) {
    if (kind == FindingKind::crackle)
        return (random.chance(0.3) ? bubbling : crackle_shower)(pitch_hz, rate_hz, random);
    if (kind == FindingKind::rub)
        return (random.chance(0.3) ? slow_slips : creaks)(pitch_hz, rate_hz, random);
    return airway_tones(pitch_hz, kind == FindingKind::stridor, rate_hz, random);
}

} // namespace auscult

#include "core/synthetic/impostors.h"

#include "core/dsp/butterworth.h"
#include "core/synthetic/artefacts.h"
#include "core/synthetic/mixing.h"

#include <complex>

namespace auscult {
namespace {

constexpr double whole_turn_rad = 2 * std::numbers::pi;

/// One pitch and its overtones, each `overtone_share` of the last, dying away or cut off.
struct Note {
    double hz = 0;
    double length_s = 0;
    double decay_s = 1e3;
    int harmonics = 1;
    double overtone_share = 0.5;

    [[nodiscard]] std::vector<float> play(int rate_hz) const {
        std::vector<float> sound(std::llround(length_s * rate_hz));
        for (int number = 1; number <= harmonics && number * hz < 0.48 * rate_hz; ++number) {
            const auto step = std::polar(std::exp(-1 / (decay_s * rate_hz)),
                                         whole_turn_rad * number * hz / rate_hz);
            std::complex<double> ring = std::pow(overtone_share, number - 1);
            for (float& sample : sound) {
                sample += static_cast<float>(ring.imag());
                ring *= step;
            }
        }
        return sound;
    }
};

std::vector<float> noisy_tick(double decay_s, Band band, int rate_hz, Random& random) {
    std::vector<float> tick = hiss_in(band, std::llround(6 * decay_s * rate_hz), rate_hz, random);
    for (std::size_t i = 0; i < tick.size(); ++i)
        tick[i] *= static_cast<float>(std::exp(-static_cast<double>(i) / (decay_s * rate_hz)));
    return tick;
}

/// Calls `make(beat)` for each beat of an even pace, and adds what it gives.
template <typename Make>
void add_each_beat(std::span<float> sound, double first_s, double period_s, int rate_hz,
                   const Make& make) {
    for (int beat = 0;; ++beat) {
        const auto start = std::llround((first_s + beat * period_s) * rate_hz);
        if (start >= std::ssize(sound))
            return;
        add_scaled(sound.subspan(start), make(beat), 1);
    }
}

void add_drums(std::span<float> sound, double first_s, double beat_s, int rate_hz, Random& random) {
    auto kick = Note{random.uniform(40, 90), 0.3, random.uniform(0.02, 0.08)}.play(rate_hz);
    scale(kick, random.log_uniform(1, 5));
    const auto snare = noisy_tick(random.uniform(0.01, 0.05), {150, 0}, rate_hz, random);
    const bool alternates = random.chance(0.5);
    add_each_beat(sound, first_s, beat_s, rate_hz,
                  [&](int beat) { return alternates && beat % 2 == 1 ? snare : kick; });
}

} // namespace

std::vector<float> metronome(std::int64_t count, int rate_hz, Random& random) {
    const double period_s = 60 / random.log_uniform(35, 220);
    const double decay_s = random.log_uniform(0.001, 0.04);
    const bool is_beep = random.chance(0.3);
    Note note{random.log_uniform(40, 1700), is_beep ? random.log_uniform(0.01, 0.2) : 6 * decay_s,
              is_beep ? 1e3 : decay_s, 1 + static_cast<int>(random.below(3))};
    const bool is_pitched = is_beep || random.chance(0.6);
    const auto tick = is_pitched ? note.play(rate_hz)
                                 : noisy_tick(decay_s, {note.hz / 3, 3 * note.hz}, rate_hz, random);
    note.hz = std::min(note.hz * random.uniform(1, 1.5), 1800.0);
    auto accent = is_pitched ? note.play(rate_hz) : tick;
    scale(accent, random.uniform(1, 2));
    const auto bar = random.pick(std::array{1, 1, 1, 2, 3, 4, 4});
    std::vector<float> sound(count);
    add_each_beat(sound, random.uniform(0, period_s), period_s, rate_hz,
                  [&](int beat) { return beat % bar == 0 ? accent : tick; });
    return sound;
}

std::vector<float> music(std::int64_t count, int rate_hz, Random& random) {
    constexpr std::array scale_semitones{0, 2, 4, 5, 7, 9, 11, 12};
    const double beat_s = 60 / random.uniform(55, 170);
    const double first_s = random.uniform(0, beat_s / 2);
    const double key_hz = random.log_uniform(110, 220);
    std::vector<float> sound(count);
    for (auto voices = 1 + random.below(4); voices > 0; --voices) {
        const double lowest_hz = key_hz * random.pick(std::array{0.5, 1.0, 2.0, 2.0, 4.0});
        const double period_s = beat_s * random.pick(std::array{0.5, 1.0, 1.0, 2.0});
        Note note{0, period_s * random.uniform(0.6, 1.5), random.log_uniform(0.08, 3),
                  1 + static_cast<int>(random.below(5)), random.uniform(0.2, 0.8)};
        add_each_beat(sound, first_s, period_s, rate_hz, [&](int) {
            note.hz = lowest_hz * std::exp2(random.pick(scale_semitones) / 12.0);
            return note.play(rate_hz);
        });
    }
    if (random.chance(0.5))
        add_drums(sound, first_s, beat_s, rate_hz, random);
    return sound;
}

std::vector<float> test_tones(std::int64_t count, int rate_hz, Random& random) {
    const double middle_hz = random.log_uniform(30, 1200);
    if (random.chance(0.25))
        return steady_tone(middle_hz, count, rate_hz, random);
    const double octaves = random.chance(0.3) ? 0 : random.log_uniform(0.1, 2.5);
    const double period_s = random.log_uniform(0.3, 25);
    const double swell = octaves == 0 ? random.uniform(0.5, 1) : 0;
    double cycle = random.uniform();
    double phase_rad = 0;
    std::vector<float> sound(count);
    for (float& sample : sound) {
        cycle += 1 / (period_s * rate_hz);
        const double wave = std::sin(whole_turn_rad * cycle);
        phase_rad +=
            whole_turn_rad * std::min(middle_hz * std::exp2(octaves * wave) / rate_hz, 0.48);
        sample = static_cast<float>((1 + swell * wave) * std::sin(phase_rad));
    }
    return sound;
}

std::vector<float> pulsing_hiss(std::int64_t count, int rate_hz, Random& random) {
    const bool is_high = random.chance(0.7);
    const double low_hz = is_high ? random.uniform(650, 1400) : random.log_uniform(150, 650);
    const double period_s =
        is_high ? random.log_uniform(0.15, 2.5) : random.log_uniform(0.08, 0.25);
    const Band band{low_hz, low_hz * random.uniform(1.1, 2.2)};
    std::vector<float> sound = hiss_in(band, count, rate_hz, random);
    Butterworth(band, 5, rate_hz).apply(sound);
    const double duty = random.uniform(0.2, 0.8);
    const double skew = random.uniform(0.4, 1.2);
    double cycle = random.uniform();
    for (float& sample : sound) {
        cycle += 1 / (period_s * rate_hz);
        const double along = std::min((cycle - std::floor(cycle)) / duty, 1.0);
        sample *= static_cast<float>(std::sin(std::numbers::pi * std::pow(along, skew)));
    }
    return sound;
}

std::vector<float> electrocardiogram(std::int64_t count, int rate_hz, Random& random) {
    struct Wave {
        double at_s, width_s, height;
    };
    const double period_s = 60 / random.log_uniform(45, 170);
    const double pace = std::sqrt(period_s);
    const double spread = random.log_uniform(0.5, 1.6);
    // P, Q, R, S and T.
    const std::array<Wave, 5> waves{
        {{0.2 - 0.15 * pace, 0.025, random.uniform(0, 0.25)},
         {0.2 - 0.025 * spread, 0.008 * spread, -random.uniform(0, 0.3)},
         {0.2, 0.01 * spread, random.uniform(0.15, 1)},
         {0.2 + 0.025 * spread, 0.009 * spread, -random.uniform(0, 0.8)},
         {0.2 + 0.28 * pace, random.uniform(0.03, 0.07),
          random.uniform(0.1, 0.8) * (random.chance(0.2) ? -1 : 1)}}};
    std::vector<float> beat(std::llround(0.9 * rate_hz));
    for (std::size_t i = 0; i < beat.size(); ++i)
        for (const Wave& wave : waves) {
            const double distance = (static_cast<double>(i) / rate_hz - wave.at_s) / wave.width_s;
            beat[i] += static_cast<float>(wave.height * std::exp(-distance * distance / 2));
        }
    std::vector<float> sound(count);
    const double unevenness = random.log_uniform(0.005, 0.15);
    for (auto start = random.below(rate_hz / 2); start < count;
         start += std::llround(period_s * rate_hz * (1 + unevenness * random.uniform(-1, 1))))
        add_scaled(std::span(sound).subspan(start), beat, random.uniform(0.9, 1.1));
    // The muscles' noise, and the recorder's filter.
    const auto noise = hiss_in({5, random.log_uniform(20, 300)}, count, rate_hz, random);
    add_noise(sound, noise, random.uniform(3, 32));
    if (random.chance(0.6))
        Butterworth({0, random.log_uniform(25, 150)}, 4, rate_hz).apply(sound);
    return sound;
}

std::vector<float> handling_noise(std::int64_t count, int rate_hz, Random& random) {
    constexpr std::array kinds{rubbing, rubbing, knocks, knocks, clicks};
    std::vector<float> sound = random.pick(kinds)(count, rate_hz, random);
    for (auto layers = random.below(5); layers > 0; --layers) {
        const auto layer = random.pick(kinds)(count, rate_hz, random);
        add_noise(sound, layer, random.uniform(-8, 12));
    }
    return sound;
}

} // namespace auscult

#include "core/synthetic/synthesis.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/synthetic/mixing.h"

#include <algorithm>
#include <numbers>

namespace auscult {
namespace {

// No call here has two draws among its arguments, since compilers evaluate those in different
// orders, and the samples must be the same everywhere.

constexpr int sample_rate_hz = 4000;
constexpr double pi = std::numbers::pi;

Signal silence(double seconds) {
    return {std::vector<float>(std::llround(seconds * sample_rate_hz)), sample_rate_hz};
}

/// Adds `shape(u)`, where u runs from 0 to 1 across the span.
template <typename Shape>
void add_shape(Signal& signal, TimeSpan span, Shape shape) {
    const std::int64_t first = signal.index_at(span.start_s);
    const std::int64_t count = signal.index_at(span.seconds());
    for (std::int64_t i = 0; i < std::min(count, signal.size() - first); ++i)
        signal.samples[first + i] +=
            static_cast<float>(shape(static_cast<double>(i) / static_cast<double>(count)));
}

/// A tone that rises fast, dies away and falls in pitch: a valve closing, or an airway opening.
void add_ring(Signal& signal, double start_s, double length_s, Band sweep, double amplitude) {
    add_shape(signal, {start_s, start_s + length_s}, [&](double u) {
        const double cycles =
            length_s * u * (sweep.high_hz + (sweep.low_hz - sweep.high_hz) * u / 2);
        return amplitude * std::pow(std::sin(pi * std::sqrt(u)), 3) * std::sin(2 * pi * cycles);
    });
}

/// Turbulence that swells and fades: a breath, or a murmur.
void add_rush(Signal& signal, TimeSpan span, Band band, double level, Random& random) {
    auto noise = coloured_noise(signal.index_at(span.seconds()), 1, random);
    Butterworth(band, 3, sample_rate_hz).apply(noise);
    const double gain = level / rms(noise);
    add_shape(signal, span, [&, i = std::size_t{0}](double u) mutable {
        return gain * std::sin(pi * u) * noise[i++];
    });
}

/// A pitch that wanders, with fading harmonics: a wheeze, or a syllable.
void add_voice(Signal& signal, TimeSpan span, double pitch_hz, int harmonics, double amplitude,
               Random& random) {
    const double glide = random.uniform(-0.18, -0.06);
    add_shape(signal, span, [&, phase = 0.0, jitter = 0.0](double u) mutable {
        jitter = 0.995 * jitter + 0.0008 * random.normal();
        phase +=
            2 * pi * pitch_hz * (1 + glide * u + 0.08 * std::sin(pi * u) + jitter) / sample_rate_hz;
        double sum = 0;
        for (int harmonic = 1; harmonic <= harmonics; ++harmonic)
            sum += std::sin(harmonic * phase) / (harmonic * harmonic);
        return amplitude * std::sqrt(std::sin(pi * u)) * sum;
    });
}

std::vector<double> beat_times_s(double seconds) {
    std::vector<double> times_s;
    double beat_s = 0.25;
    while (beat_s < seconds) {
        times_s.push_back(beat_s);
        beat_s += 0.83 + 0.03 * std::sin(1.6 * beat_s); // the rate follows the breath
    }
    return times_s;
}

Signal heart_beats(double seconds, double murmur_level, Random& random) {
    Signal heart = silence(seconds);
    for (const double beat_s : beat_times_s(seconds)) {
        const double force = random.uniform(0.9, 1.1);
        add_ring(heart, beat_s, 0.12, {30, 70}, force);
        add_ring(heart, beat_s + 0.025, 0.07, {60, 120}, 0.5 * force);
        add_rush(heart, {beat_s + 0.09, beat_s + 0.3}, {90, 220}, murmur_level, random);
        add_ring(heart, beat_s + 0.32, 0.07, {50, 120}, 0.75 * force);
        add_ring(heart, beat_s + 0.345, 0.05, {60, 150}, 0.25 * force);
    }
    return heart;
}

void add_breath(Signal& lung, double start_s, Random& random) {
    add_rush(lung, {start_s, start_s + 1.2}, {120, 420}, 0.2, random);
    add_rush(lung, {start_s + 1.25, start_s + 2.7}, {110, 320}, 0.1, random);
}

/// Late in the breath in. Returns where they are.
TimeSpan add_crackles(Signal& lung, double breath_start_s, Random& random) {
    const TimeSpan span{breath_start_s + 0.4, breath_start_s + 1.2};
    for (int crackle = 0; crackle < 22; ++crackle) {
        const double pitch_hz = random.uniform(350, 750);
        const double amplitude = random.uniform(0.4, 1.5);
        add_ring(lung, random.uniform(span.start_s, span.end_s), 5 / pitch_hz,
                 {pitch_hz / 5, pitch_hz}, amplitude);
    }
    return span;
}

/// Through the breath out. Returns where it is.
TimeSpan add_wheeze(Signal& lung, double breath_start_s, Random& random) {
    const TimeSpan span{breath_start_s + 1.35, breath_start_s + 2.6};
    add_voice(lung, span, random.uniform(340, 420), 3, 0.3, random);
    return span;
}

/// A murmur that blows from S2 on and dies away, as when the aortic valve leaks.
void add_diastolic_murmur(Signal& heart, double beat_s, Random& random) {
    for (const double length_s : {0.12, 0.25, 0.42})
        add_rush(heart, {beat_s + 0.35, beat_s + 0.35 + length_s}, {90, 300}, 0.2, random);
}

Signal ward_noise(double seconds, Random& random) {
    Signal noise = silence(seconds);
    for (int breath = 0; breath < seconds / 3.6; ++breath) {
        add_rush(noise, {3.6 * breath, 3.6 * breath + 1.5}, {130, 450}, 1.0, random);
        add_rush(noise, {3.6 * breath + 1.6, 3.6 * breath + 3.3}, {120, 350}, 0.55, random);
    }
    for (int syllable = 0; syllable < 2 * seconds; ++syllable) {
        const double start_s = random.uniform(0, seconds);
        const double amplitude = random.uniform(0.3, 0.9);
        const double pitch_hz = random.uniform(170, 280);
        add_voice(noise, {start_s, start_s + random.uniform(0.12, 0.3)}, pitch_hz, 4, amplitude,
                  random);
    }
    add_noise(noise.samples, coloured_noise(noise.size(), 1, random), 14);
    return noise;
}

/// Leaves 3 dB of headroom.
SyntheticSample levelled(SyntheticSample sample) {
    const double gain = db_to_amplitude(-3) / peak(sample.noisy.samples);
    scale(sample.clean.samples, gain);
    scale(sample.noisy.samples, gain);
    return sample;
}

} // namespace

SyntheticSample synthetic_heart() {
    constexpr double seconds = 10;
    Random random(1);
    const Signal heart = heart_beats(seconds, 0.09, random);
    SyntheticSample sample{"synthetic-heart", Organ::heart, heart, heart, {}, {}};
    add_noise(sample.noisy.samples, ward_noise(seconds, random).samples, 1);
    return levelled(std::move(sample));
}

SyntheticSample synthetic_lung() {
    constexpr double breath_s = 3;
    constexpr int breaths = 5;
    Random random(2);
    SyntheticSample sample{"synthetic-lung", Organ::lung, silence(breaths * breath_s), {}, {}, {}};
    Signal& lung = sample.clean;
    for (int breath = 0; breath < breaths; ++breath) {
        const double start_s = 0.1 + breath * breath_s;
        add_breath(lung, start_s, random);
        if (breath == 1 || breath == 2)
            sample.crackles.push_back(add_crackles(lung, start_s, random));
        else if (breath > 2)
            sample.wheezes.push_back(add_wheeze(lung, start_s, random));
    }
    sample.noisy = lung;
    const auto heart = heart_beats(lung.seconds(), 0, random).samples;
    add_noise(sample.noisy.samples, Butterworth({0, 70}, 3, sample_rate_hz).zero_phase(heart), 2);
    add_noise(sample.noisy.samples, coloured_noise(lung.size(), 1.5, random), 10);
    return levelled(std::move(sample));
}

Signal synthetic_case(Condition condition) {
    Random random(10 + static_cast<int>(condition));
    Signal sound = silence(12);
    if (condition < Condition::normal_breathing) {
        const std::vector<double> beats_s = beat_times_s(sound.seconds() + 0.25);
        const double seconds = beats_s.back() - beats_s.front(); // whole beats, so that it loops
        sound = heart_beats(seconds, condition == Condition::systolic_murmur ? 0.13 : 0, random);
        if (condition == Condition::diastolic_murmur)
            for (const double beat_s : beat_times_s(seconds))
                add_diastolic_murmur(sound, beat_s, random);
    } else {
        for (const double start_s : {0.1, 3.15, 6.05, 9.1}) {
            add_breath(sound, start_s, random);
            if (condition == Condition::crackles)
                add_crackles(sound, start_s, random);
            if (condition == Condition::wheezes)
                add_wheeze(sound, start_s, random);
        }
    }
    add_noise(sound.samples, coloured_noise(sound.size(), 1.8, random), 26);
    scale(sound.samples, db_to_amplitude(-3) / peak(sound.samples));
    return sound;
}

std::vector<SyntheticTake> synthetic_patient() {
    constexpr double seconds = 12;
    Random random(20);
    std::vector<SyntheticTake> takes;
    const auto add = [&](const char* site, bool is_second_visit, Signal sound) {
        add_noise(sound.samples, coloured_noise(sound.size(), 1.5, random), 20);
        scale(sound.samples, 0.4);
        takes.push_back({site, is_second_visit, std::move(sound)});
    };
    for (const bool is_second : {false, true}) {
        for (const auto& [site, murmur_level] :
             {std::pair{"aortic", 0.3}, {"pulmonary", 0.14}, {"tricuspid", 0.05}, {"mitral", 0.0}})
            add(site, is_second,
                heart_beats(seconds, murmur_level * (is_second ? 0.2 : 1), random));
        for (const char* const site : {"posterior-lower-left", "posterior-lower-right"}) {
            Signal lung = silence(seconds);
            for (const double start_s : {0.3, 3.2, 6.2, 9.1}) {
                add_breath(lung, start_s, random);
                if (!is_second)
                    add_wheeze(lung, start_s, random);
            }
            add(site, is_second, std::move(lung));
        }
    }
    return takes;
}

Signal synthetic_babble(double seconds) {
    Random random(3);
    Signal babble = silence(seconds);
    for (const double pitch_hz : {105, 125, 150, 195, 230}) {
        double start_s = random.uniform(0, 0.5);
        while (start_s < seconds) {
            // Each syllable has a vowel of its own: a band of its harmonics stands out.
            Signal syllable = silence(random.uniform(0.1, 0.32));
            add_voice(syllable, {0, syllable.seconds()}, pitch_hz * random.uniform(0.88, 1.2), 7, 1,
                      random);
            const double formant_hz = random.uniform(320, 800);
            add_scaled(syllable.samples,
                       Butterworth({0.8 * formant_hz, 1.25 * formant_hz}, 2, sample_rate_hz)
                           .zero_phase(syllable.samples),
                       14);
            add_shape(babble, {start_s, start_s + syllable.seconds()},
                      [&, level = random.uniform(0.4, 1), i = std::size_t{0}](double) mutable {
                          return level * syllable.samples[i++];
                      });
            start_s += syllable.seconds() + (random.chance(0.2) ? random.uniform(0.3, 1) : 0.04);
        }
    }
    return babble;
}

} // namespace auscult

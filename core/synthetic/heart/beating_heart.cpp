#include "core/synthetic/heart/beating_heart.h"

#include "core/dsp/levels.h"
#include "core/synthetic/heart/transient.h"
#include "core/synthetic/mixing.h"

#include <utility>

namespace auscult {
namespace {

/// Gives each beat's length over the mean.
class PeriodSource {
public:
    PeriodSource(BeatPattern pattern, Random& random)
        : pattern_(pattern), jitter_(random.chance(0.3) ? 0 : random.log_uniform(0.005, 0.04)),
          spread_(random.uniform(0.15, 0.33)), odd_chance_(random.uniform(0.15, 0.7)) {}

    double next(Random& random) {
        if (pattern_ == BeatPattern::fibrillation)
            return std::exp(spread_ * std::clamp(random.normal(), -1.8, 2.2));
        if (pause_ > 0)
            return std::exchange(pause_, 0);
        if (pattern_ == BeatPattern::early_beats && random.chance(odd_chance_)) {
            const double early = random.uniform(0.52, 0.8);
            pause_ = random.uniform(1.05, 2 - early);
            return early;
        }
        if (pattern_ == BeatPattern::dropped_beats && random.chance(odd_chance_ / 2))
            return random.uniform(1.7, random.chance(0.3) ? 2.8 : 2);
        return 1 + jitter_ * random.normal();
    }

private:
    BeatPattern pattern_;
    double jitter_;
    double spread_;
    double odd_chance_;
    double pause_ = 0;
};

/// Two valves shut for each sound, too close together to be heard as a split.
std::vector<float> valve_pair(double pitch_hz, double length_s, int rate_hz, Random& random) {
    Signal sound{Transient::draw(pitch_hz, length_s, random).render(rate_hz, random), rate_hz};
    sound.samples.resize(sound.samples.size() + rate_hz / 50);
    for (auto left = random.below(3); left > 0; --left) {
        const Transient other =
            Transient::draw(std::min(pitch_hz * random.log_uniform(0.5, 3), 800.0),
                            length_s * random.uniform(0.4, 0.9), random);
        const double delay_s = random.uniform(0, std::min(0.018, 0.4 * length_s));
        add_at(sound, other.render(rate_hz, random), delay_s, random.log_uniform(0.1, 0.9));
    }
    return sound.samples;
}

/// A burst of broad noise, as a sound has after a loudspeaker or a valve with many parts.
std::vector<float> rough_burst(Band band, double length_s, int rate_hz, Random& random) {
    const std::int64_t count = std::llround(length_s * rate_hz) + 2;
    std::vector<float> sound = hiss_in(band, count, rate_hz, random);
    const double peak_at = random.uniform(0.15, 0.6);
    const double fullness = random.log_uniform(0.3, 2);
    for (std::int64_t i = 0; i < count; ++i) {
        const double along = static_cast<double>(i) / static_cast<double>(count);
        sound[i] *= static_cast<float>(
            std::pow(std::min(along / peak_at, (1 - along) / (1 - peak_at)), fullness));
    }
    scale(sound, 1 / (peak(sound) + 1e-20));
    return sound;
}

/// An S1 whose main part runs on into a fainter one, or follows it. No pause lies between them, so
/// the fainter is no click.
std::vector<float> burst_with_echo(Band band, double length_s, int rate_hz, Random& random) {
    const double main_s = length_s * random.uniform(0.5, 0.75);
    const double echo_s = length_s - 0.8 * main_s;
    Signal sound{rough_burst(band, main_s, rate_hz, random), rate_hz};
    sound.samples.resize(sound.index_at(length_s) + 2);
    const Band echo_band{band.low_hz * random.uniform(1, 2), band.high_hz * random.uniform(1, 1.6)};
    add_at(sound, rough_burst(echo_band, echo_s, rate_hz, random), length_s - echo_s,
           random.log_uniform(0.06, 0.6));
    if (random.chance(0.15))
        std::ranges::reverse(sound.samples);
    return sound.samples;
}

} // namespace

double BeatingHeart::beat_level() const {
    std::vector<TimeSpan> spans;
    for (const Heartbeat& beat : beats)
        spans.insert(spans.end(), {beat.s1, beat.s2});
    return rms(joined_spans(sound, spans));
}

Pulse Pulse::draw(Random& random) {
    constexpr std::array odd_patterns{BeatPattern::early_beats, BeatPattern::fibrillation,
                                      BeatPattern::fibrillation, BeatPattern::dropped_beats};
    Pulse pulse{random.chance(0.65) ? random.log_uniform(50, 130)
                                    : random.log_uniform(random.chance(0.25) ? 140 : 27, 295)};
    if (pulse.rate_bpm > 42 && pulse.rate_bpm < 190 && random.chance(0.3))
        pulse.pattern = random.pick(odd_patterns);
    pulse.systole_scale = random.chance(0.58)   ? random.uniform(0.88, 1.18)
                          : random.chance(0.75) ? random.uniform(0.58, 0.88)
                                                : random.uniform(1.1, 1.35);
    if (random.chance(pulse.systole_scale < 0.88 ? 0.5 : 0.2))
        pulse.s1_scale = random.uniform(1.1, 1.9);
    return pulse;
}

std::vector<Heartbeat> Pulse::beats(double duration_s, Random& random) const {
    const double period_s = 60 / rate_bpm;
    const double longest_share = rate_bpm < 110 ? 0.47 : 0.56;
    const double usual_systole_s = std::clamp(0.34 * std::sqrt(period_s) * systole_scale, 0.1,
                                              std::min(longest_share * period_s, 0.48));
    const double s1_s = std::min(s1_scale * std::min(0.12, 0.42 * usual_systole_s), 0.17);
    const double s2_s =
        std::min({0.095, 0.36 * usual_systole_s, 0.4 * (period_s - usual_systole_s)});
    const double sway = random.chance(0.5) ? random.uniform(0, 0.12) : 0;
    const double breath_hz = random.uniform(0.2, 0.5);

    PeriodSource periods(pattern, random);
    std::vector<Heartbeat> all;
    double last_length = 1;
    for (double start_s = -random.uniform(0, period_s); start_s < duration_s;) {
        const double length =
            periods.next(random) *
            (1 + sway * std::sin(2 * std::numbers::pi * breath_hz * (start_s + period_s)));
        const double s2_start_s =
            start_s + usual_systole_s * std::pow(last_length, 0.15) + 0.2 * (s1_s - s2_s);
        const double end_s = std::max(start_s + length * period_s, s2_start_s + 1.7 * s2_s);
        all.push_back({{start_s, start_s + s1_s}, {s2_start_s, s2_start_s + s2_s}, end_s});
        start_s = end_s;
        last_length = length;
    }
    return all;
}

HeartVoice HeartVoice::draw(const Heartbeat& beat, int rate_hz, Random& random) {
    if (random.chance(0.35)) {
        const Band band{random.log_uniform(25, 120), random.log_uniform(130, 600)};
        const double s1_s = beat.s1.seconds() * random.uniform(0.5, 0.95);
        const Band brighter{band.low_hz, band.high_hz * random.uniform(0.9, 1.8)};
        return {
            random.chance(0.55) ? burst_with_echo(band, beat.s1.seconds(), rate_hz, random)
                                : rough_burst(band, s1_s, rate_hz, random),
            rough_burst(brighter, beat.s2.seconds() * random.uniform(0.3, 0.95), rate_hz, random)};
    }
    const double s1_hz =
        random.chance(0.75) ? random.log_uniform(32, 130) : random.log_uniform(100, 350);
    const double s2_hz = s1_hz * random.log_uniform(0.8, 1.8);
    const double brevity = random.uniform(0.3, 0.95);
    const auto sound = [&](double pitch_hz, TimeSpan span) {
        const double length_s = span.seconds() * brevity * random.uniform(0.8, 1.2);
        return valve_pair(pitch_hz, length_s, rate_hz, random);
    };
    HeartVoice voice{sound(s1_hz, beat.s1), sound(s2_hz, beat.s2)};
    if (random.chance(0.06)) {
        std::vector<float>& mechanical = random.chance(0.5) ? voice.s1 : voice.s2;
        scale(mechanical, random.uniform(0, 0.6));
        const Transient tick{random.uniform(350, 850), random.uniform(0.008, 0.03), 0.05, 0.8};
        add_scaled(mechanical, tick.render(rate_hz, random), 1);
    }
    return voice;
}

HeartVoice HeartVoice::of(const BeatingHeart& heart, const Heartbeat& beat) {
    const auto cut = [&](TimeSpan span) {
        std::vector<float> part = padded_slice(
            heart.sound.samples, heart.sound.index_at(span.start_s + 0.1 * span.seconds()),
            heart.sound.index_at(0.9 * span.seconds()) + 1);
        for (std::size_t i = 0; i < part.size(); ++i) {
            const double along = static_cast<double>(i) / static_cast<double>(part.size());
            const double fade = std::min({1.0, along / 0.15, (1 - along) / 0.3});
            part[i] *= static_cast<float>(0.5 - 0.5 * std::cos(std::numbers::pi * fade));
        }
        scale(part, 1 / (peak(part) + 1e-20));
        return part;
    };
    return {cut(beat.s1), cut(beat.s2)};
}

BeatingHeart simulate_beats(std::vector<Heartbeat> beats, const HeartVoice& voice,
                            std::int64_t count, int rate_hz, Random& random) {
    BeatingHeart heart{{std::vector<float>(count), rate_hz}, std::move(beats)};
    const double s2_gain = db_to_amplitude(random.uniform(-7, 7) + random.uniform(-7, 7));
    const double spread_db = random.chance(0.25) ? 0 : random.uniform(0.3, 2.5);
    const double filling = random.uniform(-1.2, 1);
    double last_s = heart.beats.front().span().seconds();
    const double usual_s = (heart.beats.back().end_s - heart.beats.front().s1.start_s) /
                           static_cast<double>(heart.beats.size());
    for (const Heartbeat& beat : heart.beats) {
        const auto add = [&](std::span<const float> sound, TimeSpan span, double gain) {
            const double stretch = 1 + 0.03 * spread_db * std::clamp(random.normal(), -2.0, 2.0);
            const auto varied = at_speed(sound, stretch, std::ssize(sound) * 6 / 5);
            add_at(heart.sound, varied, onset_of(span),
                   gain * db_to_amplitude(spread_db * random.normal()));
        };
        add(voice.s1, beat.s1, std::pow(last_s / usual_s, filling));
        add(voice.s2, beat.s2, s2_gain * std::pow(last_s / usual_s, 0.5));
        last_s = beat.span().seconds();
    }
    return heart;
}

} // namespace auscult

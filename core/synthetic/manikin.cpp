#include "core/synthetic/manikin.h"

#include "core/dsp/butterworth.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

/// A swell from 0 to 1 and back, whose peak comes early for a `skew` under 1.
double swell_at(double along, double skew) {
    return along > 0 && along < 1 ? std::sin(std::numbers::pi * std::pow(along, skew)) : 0;
}

/// Two parts that ring shortly after each other, as two valves do.
std::vector<float> valve_sound(double hz, double length_s, int rate_hz, Random& random) {
    std::vector<float> sound(std::llround(1.4 * length_s * rate_hz));
    const double skew = random.uniform(0.45, 1);
    const double fall = random.uniform(0, 0.35);
    double start = 0;
    double height = 1;
    for (const double part_hz : {hz, hz * random.uniform(1, 2.2)}) {
        for (std::size_t i = 0; i < sound.size(); ++i) {
            const double along = static_cast<double>(i) / (length_s * rate_hz) - start;
            const double cycles = part_hz * length_s * along * (1 - fall * along);
            sound[i] += static_cast<float>(height * std::pow(swell_at(along, skew), 3) *
                                           std::sin(2 * std::numbers::pi * cycles));
        }
        start = random.uniform(0, 0.4);
        height = random.uniform(0, 0.7);
    }
    return sound;
}

std::vector<float> rush_in(Band band, std::int64_t count, int rate_hz, Random& random) {
    std::vector<float> rush = hiss_in(band, count, rate_hz, random);
    Butterworth(band, 1 + static_cast<int>(random.below(2)), rate_hz).apply(rush);
    return rush;
}

/// Adds the part of `rush` that lies in the span, swelling and fading.
void add_swell(std::span<float> sound, std::span<const float> rush, TimeSpan span, double skew,
               int rate_hz) {
    const auto end = std::min<std::int64_t>(std::llround(span.end_s * rate_hz), std::ssize(sound));
    for (auto i = std::max(std::llround(span.start_s * rate_hz), 0LL); i < end; ++i) {
        const double along = (static_cast<double>(i) / rate_hz - span.start_s) / span.seconds();
        sound[i] += static_cast<float>(swell_at(along, skew) * rush[i]);
    }
}

} // namespace

std::vector<float> manikin_heart(bool has_murmur, std::int64_t count, int rate_hz, Random& random) {
    const double period_s = 60 / random.log_uniform(45, 150);
    const double systole_s = std::sqrt(period_s) * random.uniform(0.3, 0.38);
    const double first_length_s = random.uniform(0.06, 0.13);
    const auto first = valve_sound(random.log_uniform(35, 130), first_length_s, rate_hz, random);
    const double second_length_s = random.uniform(0.04, 0.09);
    auto second = valve_sound(random.log_uniform(45, 170), second_length_s, rate_hz, random);
    scale(second, random.log_uniform(0.4, 1.5));
    const double low_hz = random.log_uniform(50, 220);
    auto rush = rush_in({low_hz, low_hz * random.uniform(1.8, 4)}, count, rate_hz, random);
    scale(rush, has_murmur ? random.log_uniform(0.05, 0.8) : 0);
    const TimeSpan murmur = random.chance(0.65)
                                ? TimeSpan{0.6 * first_length_s, systole_s}
                                : TimeSpan{systole_s + 0.04, period_s * random.uniform(0.8, 1)};
    const double skew = random.uniform(0.4, 1.2);
    const double unevenness = random.chance(0.4) ? 0 : random.log_uniform(0.01, 0.15);

    std::vector<float> sound(count);
    for (double beat_s = -random.uniform(0, period_s);
         beat_s * rate_hz < static_cast<double>(count);) {
        for (const auto& [part, delay_s] :
             {std::pair{std::span(first), 0.0}, {std::span<const float>(second), systole_s}})
            if (const auto start = std::llround((beat_s + delay_s) * rate_hz);
                start >= 0 && start < count)
                add_scaled(std::span(sound).subspan(start), part, 1 + unevenness * random.normal());
        add_swell(sound, rush, {beat_s + murmur.start_s, beat_s + murmur.end_s}, skew, rate_hz);
        beat_s += period_s * (1 + unevenness * random.uniform(-1, 1));
    }
    add_noise(sound, hiss_in({0, random.log_uniform(20, 2500)}, count, rate_hz, random),
              random.uniform(20, 70));
    return sound;
}

ManikinBreathing manikin_breathing(std::int64_t count, int rate_hz, Random& random) {
    const double period_s = random.log_uniform(1.6, 5);
    const double in_s = period_s * random.uniform(0.3, 0.45);
    const double out_s = period_s * random.uniform(0.25, 0.5);
    const Band band{random.uniform(60, 180), random.log_uniform(280, 900)};
    const auto rush_inwards = rush_in(band, count, rate_hz, random);
    auto rush_outwards =
        rush_in({band.low_hz, band.high_hz * random.uniform(0.7, 1)}, count, rate_hz, random);
    scale(rush_outwards, random.log_uniform(0.2, 1.1));
    const double skew = random.uniform(0.6, 1.2);

    std::vector<float> sound(count);
    std::vector<TimeSpan> cycles;
    for (double start_s = -random.uniform(0, period_s);
         start_s * rate_hz < static_cast<double>(count); start_s = cycles.back().end_s) {
        add_swell(sound, rush_inwards, {start_s, start_s + in_s}, skew, rate_hz);
        add_swell(sound, rush_outwards, {start_s + in_s, start_s + in_s + out_s}, skew, rate_hz);
        cycles.push_back({start_s, start_s + period_s * random.uniform(0.95, 1.08)});
    }
    add_noise(sound, hiss_in({0, random.log_uniform(20, 2500)}, count, rate_hz, random),
              random.uniform(12, 50));
    return {std::move(sound), std::move(cycles)};
}

Stethoscope draw_loudspeaker(Random& random) {
    Stethoscope speaker{{random.log_uniform(120, 450), random.log_uniform(600, 1400)},
                        2 + static_cast<int>(random.below(3))};
    for (auto left = 1 + random.below(3); left > 0; --left) {
        const double hz = random.log_uniform(speaker.band.low_hz, speaker.band.high_hz);
        speaker.resonances.push_back(
            {hz, hz / random.log_uniform(2, 8), random.log_uniform(0.3, 5)});
    }
    return speaker;
}

void add_rattle(std::span<float> sound, int rate_hz, Random& random) {
    const double exponent = random.uniform(0.2, 1);
    std::vector<float> buzz = hiss_in({}, std::ssize(sound), rate_hz, random);
    for (std::size_t i = 0; i < buzz.size(); ++i)
        buzz[i] *= std::pow(std::abs(sound[i]), static_cast<float>(exponent));
    add_noise(sound, buzz, random.uniform(0, 30));
}

void add_manikin_lows(std::span<float> sound, int rate_hz, Random& random) {
    const auto rumble =
        hiss_in({20, random.log_uniform(40, 160)}, std::ssize(sound), rate_hz, random);
    add_noise(sound, rumble, random.uniform(-12, 12));
    const auto hiss = hiss_in({}, std::ssize(sound), rate_hz, random);
    add_noise(sound, hiss, random.uniform(25, 55));
}

} // namespace auscult

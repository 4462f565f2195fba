#include "core/research/corpus/heart_findings.h"

#include "core/dsp/butterworth.h"

namespace auscult {
namespace {

constexpr double half_turn_rad = std::numbers::pi;

/// A murmur's level through one phase.
struct PlantedShape {
    double start = 0; ///< As shares of the phase, as are the next two.
    double end = 1;
    double peak = 0.5;
    double edge_level = 0; ///< 1 is a plateau.

    [[nodiscard]] double at(double along) const {
        const double u = (along - start) / (end - start);
        if (u <= 0 || u >= 1)
            return 0;
        const double slope = u < peak ? u / peak : (1 - u) / (1 - peak);
        const double fade = std::min({1.0, 12 * u, 12 * (1 - u)});
        return fade * (edge_level + (1 - edge_level) * std::sin(half_turn_rad / 2 * slope));
    }
};

PlantedShape random_shape(Random& random) {
    PlantedShape shape;
    if (random.chance(0.25))
        shape.end = random.uniform(0.45, 0.9);
    else if (random.chance(0.2))
        shape.start = random.uniform(0.1, 0.55);
    shape.peak = random.chance(0.35) ? 0.05 : random.uniform(0.2, 0.95);
    shape.edge_level = random.chance(0.4) ? random.uniform(0.5, 1) : 0;
    return shape;
}

/// Calls `level(along)` for each sample of the phase.
template <typename Level>
void fill_phase(std::span<float> envelope, TimeSpan phase, int rate_hz, const Level& level) {
    const auto first = std::lround(phase.start_s * rate_hz);
    const auto end = std::lround(phase.end_s * rate_hz);
    for (auto i = std::max(first, 0L); i < std::min(end, std::ssize(envelope)); ++i)
        envelope[i] = static_cast<float>(
            level(static_cast<double>(i - first) / static_cast<double>(end - first)));
}

/// It never stops. A duct's swells towards S2, and a venous hum's in diastole.
void fill_continuous(std::span<float> envelope, std::span<const HeartPhase> phases, int rate_hz,
                     Random& random) {
    const double low = random.uniform(0.12, 0.5);
    const bool is_venous = random.chance(0.2);
    // The levels at the start of S1, systole, S2, diastole and the next S1.
    const std::array<double, 5> levels =
        is_venous ? std::array{low, low, 0.7, 1.0, low}
                  : std::array{low, low * random.uniform(1, 1.6), 1.0, random.uniform(0.7, 1), low};
    for (const HeartPhase& phase : phases) {
        if (const auto state = static_cast<std::size_t>(phase.state); state > 0)
            fill_phase(envelope, phase.span, rate_hz, [&](double along) {
                return std::lerp(levels[state - 1], levels[state], along);
            });
    }
}

/// Where an extra sound lies, and what it is like.
struct PlantedSound {
    using Range = std::pair<double, double>;

    HeartState state;
    bool is_from_end;
    Range delay_s; ///< From the start or the end of the phase to the sound's middle.
    Range pitch_hz;
    Range length_s;
};

constexpr PlantedSound third_sound{HeartState::diastole, false, {.04, .14}, {25, 80}, {.04, .1}};
constexpr PlantedSound fourth_sound{HeartState::diastole, true, {.02, .1}, {22, 75}, {.04, .09}};
constexpr PlantedSound split_or_snap{
    HeartState::diastole, false, {.002, .06}, {60, 300}, {.015, .05}};
constexpr PlantedSound systolic_click{
    HeartState::systole, false, {.01, .16}, {90, 700}, {.008, .03}};

} // namespace

std::vector<float> murmur_envelope(std::span<const HeartPhase> phases, std::int64_t count,
                                   int rate_hz, Random& random) {
    std::vector<float> envelope(count);
    const double kind = random.uniform();
    if (kind < 0.22) {
        fill_continuous(envelope, phases, rate_hz, random);
        return envelope;
    }
    const bool is_systolic = kind < 0.62;
    const bool is_diastolic = kind > 0.54;
    const std::array shapes{random_shape(random), random_shape(random)};
    const double unevenness = random.uniform(0, 0.3);
    for (const HeartPhase& phase : phases) {
        const bool in_systole = phase.state == HeartState::systole;
        if (in_systole ? !is_systolic : !is_diastolic || phase.state != HeartState::diastole)
            continue;
        const double strength = std::exp(unevenness * random.uniform(-1, 1));
        fill_phase(envelope, phase.span, rate_hz,
                   [&](double along) { return strength * shapes[in_systole ? 0 : 1].at(along); });
    }
    return envelope;
}

std::vector<float> murmur_carrier(std::int64_t count, int rate_hz, Random& random) {
    std::vector<float> carrier(count);
    std::ranges::generate(carrier, [&] { return static_cast<float>(random.uniform(-1, 1)); });
    const bool is_musical = random.chance(0.07);
    const double low_hz = is_musical ? random.log_uniform(70, 400) : random.log_uniform(35, 280);
    const double high_hz = low_hz * (is_musical ? 1.05 : random.log_uniform(1.6, 5));
    const int order = is_musical ? 10 : 2 + static_cast<int>(random.below(3));
    Butterworth({low_hz, high_hz}, order, rate_hz).apply(carrier);
    return carrier;
}

std::vector<float> extra_heart_sounds(std::span<const HeartPhase> phases, std::int64_t count,
                                      int rate_hz, Random& random) {
    const PlantedSound kind = random.pick(std::array{third_sound, third_sound, fourth_sound,
                                                     fourth_sound, split_or_snap, systolic_click});
    const auto draw = [&](auto range) { return random.uniform(range.first, range.second); };
    const double delay_s = draw(kind.delay_s);
    const double length_s = draw(kind.length_s);
    const double cycles = draw(kind.pitch_hz) * length_s;
    const double skew = random.uniform(0.6, 1);
    const double phase_rad = random.uniform(0, 2 * half_turn_rad);
    const double unevenness = random.uniform(0, 0.4);

    std::vector<float> sounds(count);
    for (const HeartPhase& phase : phases) {
        if (phase.state != kind.state)
            continue;
        const double into_s =
            std::min(delay_s, 0.6 * phase.span.seconds()) + random.uniform(-0.004, 0.004);
        const double middle_s =
            kind.is_from_end ? phase.span.end_s - into_s : phase.span.start_s + into_s;
        const double strength = std::exp(unevenness * random.uniform(-1, 1));
        fill_phase(sounds, {middle_s - length_s / 2, middle_s + length_s / 2}, rate_hz,
                   [&](double along) {
                       const double swell = std::sin(half_turn_rad * std::pow(along, skew));
                       return strength * swell * swell *
                              std::sin(phase_rad + 2 * half_turn_rad * cycles * along);
                   });
    }
    return sounds;
}

} // namespace auscult

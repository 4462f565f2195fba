#include "core/research/evaluation/heart_probes.h"

#include "core/dsp/levels.h"
#include "core/dsp/stft.h"
#include "core/research/evaluation/level_changes.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

enum class MurmurContour { plateau, diamond, decrescendo };

double probe_level(MurmurPhase phase, MurmurContour contour, HeartState state, double along) {
    if (phase == MurmurPhase::continuous) {
        // At the start of S1, systole, S2, diastole and the next S1.
        constexpr std::array levels{0.3, 0.3, 1.0, 1.0, 0.3};
        const auto index = static_cast<std::size_t>(state);
        return std::lerp(levels[index - 1], levels[index], along);
    }
    if (state != (phase == MurmurPhase::systolic ? HeartState::systole : HeartState::diastole))
        return 0;
    const double edge = std::min({1.0, 10 * along, 10 * (1 - along)});
    const std::array shapes{1.0, std::sin(std::numbers::pi * along), 1 - along};
    return edge * shapes[static_cast<std::size_t>(contour)];
}

} // namespace

Signal audible_part(const Signal& heart) {
    return in_band(heart, {50, 0}, 4);
}

std::vector<TimeSpan> ProbedHeart::spans(std::initializer_list<HeartState> states) const {
    std::vector<TimeSpan> found;
    for (const HeartPhase& phase : phases)
        if (std::ranges::count(states, phase.state) > 0)
            found.push_back(phase.span);
    return found;
}

std::vector<TimeSpan> ProbedHeart::passed_over() const {
    std::vector<TimeSpan> gaps{{0, sound.seconds()}};
    for (const HeartPhase& phase : phases) {
        gaps.back().end_s = phase.span.start_s;
        gaps.push_back({phase.span.end_s, sound.seconds()});
    }
    std::erase_if(gaps, std::mem_fn(&TimeSpan::empty));
    return gaps;
}

std::vector<float> ProbedHeart::between_beats(const Signal& signal) const {
    return samples_in(signal, spans({HeartState::systole, HeartState::diastole}), 0.02);
}

Signal ProbedHeart::murmur(Random& random) const {
    const double draw = random.uniform();
    return murmur(static_cast<MurmurPhase>(int{draw > 0.55} + int{draw > 0.85}), random);
}

Signal ProbedHeart::murmur(MurmurPhase kind, Random& random) const {
    const auto contour = static_cast<MurmurContour>(random.below(3));
    const double low_hz = random.uniform(60, 160);
    const Signal carrier = in_band({coloured_noise(sound.size(), 0, random), sound.rate_hz},
                                   {low_hz, low_hz * random.uniform(2, 4)}, 1);
    Signal planted{std::vector<float>(sound.size()), sound.rate_hz};
    for (const HeartPhase& phase : phases) {
        const std::int64_t first = sound.index_at(phase.span.start_s);
        const std::int64_t end = sound.index_at(phase.span.end_s);
        for (std::int64_t i = first; i < std::min(end, sound.size()); ++i) {
            const double along = static_cast<double>(i - first) / static_cast<double>(end - first);
            planted.samples[i] = static_cast<float>(carrier.samples[i] *
                                                    probe_level(kind, contour, phase.state, along));
        }
    }
    std::vector<float> sounding = between_beats(planted);
    std::erase(sounding, 0.0F);
    scale(planted.samples, rms(between_beats(audible_part(sound))) /
                               std::max(rms(sounding), 1e-10) *
                               db_to_amplitude(random.uniform(0, 9)));
    return planted;
}

Signal ProbedHeart::gallop(Random& random) const {
    constexpr double length_s = 0.06;
    std::vector<float> thud = hann_window(sound.index_at(length_s));
    const double step_rad = 2 * std::numbers::pi * random.uniform(35, 70) / sound.rate_hz;
    for (std::size_t i = 0; i < thud.size(); ++i)
        thud[i] *= static_cast<float>(std::sin(step_rad * static_cast<double>(i)));
    scale(thud, rms(samples_in(sound, spans({HeartState::s1, HeartState::s2}))) / rms(thud) / 2);

    const bool is_third = random.chance(0.5);
    Signal planted{std::vector<float>(sound.size()), sound.rate_hz};
    for (const TimeSpan diastole : spans({HeartState::diastole})) {
        const double delay_s = is_third ? std::min(0.06, (diastole.seconds() - length_s) / 2)
                                        : diastole.seconds() - 0.09;
        const std::int64_t first = sound.index_at(diastole.start_s + std::max(delay_s, 0.0));
        add_scaled(std::span(planted.samples).subspan(std::min(first, sound.size())), thud, 1);
    }
    return planted;
}

ProbedHeart::EarlyBeat ProbedHeart::with_early_beat() const {
    constexpr std::int64_t fade_samples = 40;
    const std::vector<TimeSpan> diastoles = spans({HeartState::diastole});
    const TimeSpan middle = diastoles[diastoles.size() / 2];
    const std::int64_t cut =
        std::min(sound.index_at(middle.start_s + 0.2 * middle.seconds()), sound.size());
    const std::int64_t skipped = sound.index_at(0.6 * middle.seconds());
    std::vector<float> rest = padded_slice(sound.samples, cut + skipped,
                                           std::max(sound.size() - cut - skipped, fade_samples));
    const std::vector<float> fading = padded_slice(sound.samples, cut, fade_samples);
    for (std::int64_t i = 0; i < fade_samples; ++i)
        rest[i] = std::lerp(fading[i], rest[i], static_cast<float>(i) / fade_samples);

    const double onset_s = middle.end_s - 0.6 * middle.seconds();
    EarlyBeat early{{padded_slice(sound.samples, 0, cut), sound.rate_hz}, {onset_s, onset_s + 0.1}};
    early.sound.samples.insert(early.sound.samples.end(), rest.begin(), rest.end());
    return early;
}

} // namespace auscult

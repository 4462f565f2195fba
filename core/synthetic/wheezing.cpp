#include "core/synthetic/wheezing.h"

#include <array>
#include <cmath>
#include <numbers>
#include <span>

namespace auscult {
namespace {

/// The sound of one narrowed airway.
struct WheezeNote {
    double start_s = 0; ///< From the start of the breath.
    double seconds = 0;
    double pitch_hz = 0;
    double glide = 0; ///< The log of the ratio of the first pitch to the last.
    double glide_haste = 0;
    double arch = 0;
    double roughness = 0;
    std::array<double, 5> harmonics{};
};

WheezeNote draw_note(double start_s, double seconds, Random& random) {
    WheezeNote note{start_s + seconds * random.uniform(0, 0.2),
                    seconds * random.uniform(0.5, 1),
                    random.log_uniform(130, 600),
                    random.uniform(-0.35, 1),
                    random.log_uniform(0.5, 10),
                    random.uniform(-0.08, 0.15),
                    random.log_uniform(0.0002, 0.004)};
    const double decay = random.uniform(0.08, 0.75);
    double height = random.log_uniform(0.25, 1);
    for (double& harmonic : note.harmonics) {
        harmonic = height * random.log_uniform(0.5, 1.4);
        height *= decay;
    }
    return note;
}

void add_note(std::span<float> sound, int rate_hz, const WheezeNote& note, double breath_start_s,
              Random& random) {
    const auto first = std::llround((breath_start_s + note.start_s) * rate_hz);
    const auto length = std::llround(note.seconds * random.log_uniform(0.8, 1.2) * rate_hz);
    const double pitch_hz = note.pitch_hz * random.log_uniform(0.93, 1.07);
    const double strength = random.log_uniform(0.5, 1.4);
    double phase = 0;
    double wobble = 0;
    for (auto i = std::max(first, 0LL); i < std::min<long long>(first + length, std::ssize(sound));
         ++i) {
        const double along = static_cast<double>(i - first) / static_cast<double>(length);
        const double swell = std::sin(std::numbers::pi * along);
        wobble = 0.995 * wobble + random.uniform(-note.roughness, note.roughness);
        const double hz = pitch_hz * std::exp(note.glide * std::exp(-note.glide_haste * along) +
                                              note.arch * swell + wobble);
        phase += 2 * std::numbers::pi * hz / rate_hz;
        double value = 0;
        for (int order = 1; order <= std::ssize(note.harmonics) && order * hz < 0.48 * rate_hz;
             ++order)
            value += note.harmonics[order - 1] * std::sin(order * phase);
        sound[i] += static_cast<float>(strength * std::sqrt(swell) * (1 + 10 * wobble) * value);
    }
}

} // namespace

std::vector<float> recurring_wheezes(std::int64_t count, int rate_hz, Random& random) {
    const double breath_s = random.log_uniform(1.1, 4.5);
    const bool is_in_both_phases = random.chance(0.4);
    std::vector<WheezeNote> notes;
    for (int phase = 0; phase < (is_in_both_phases ? 2 : 1); ++phase) {
        const double seconds = breath_s * random.uniform(0.12, is_in_both_phases ? 0.4 : 0.6);
        for (auto left = 1 + random.below(3); left > 0; --left)
            notes.push_back(draw_note(0.4 * breath_s * phase, seconds, random));
    }
    std::vector<float> sound(count);
    double start_s = -breath_s * random.uniform();
    while (start_s * rate_hz < static_cast<double>(count)) {
        for (const WheezeNote& note : notes)
            if (random.chance(0.88))
                add_note(sound, rate_hz, note, start_s, random);
        start_s += breath_s * random.log_uniform(0.88, 1.14);
    }
    return sound;
}

} // namespace auscult

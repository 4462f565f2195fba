#include "core/synthetic/planted_findings.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"

namespace auscult {
namespace {

constexpr double radians_per_cycle = 2 * std::numbers::pi;

std::span<float> random_part(std::span<float> breath, Random& random) {
    const auto count = std::llround(static_cast<double>(breath.size()) * random.uniform(0.25, 0.6));
    return breath.subspan(random.below(std::ssize(breath) - count + 1), count);
}

/// The RMS in the octave around a frequency.
double level_near(std::span<const float> sound, double hz, int rate_hz) {
    return rms(Butterworth({0.7 * hz, 1.4 * hz}, 2, rate_hz).zero_phase(sound));
}

} // namespace

std::span<float> plant_crackles(std::span<float> breath, int rate_hz, Random& random) {
    const auto part = random_part(breath, random);
    const double usual_hz = random.log_uniform(180, 650);
    const double usual_peak = level_near(part, usual_hz, rate_hz) * random.log_uniform(5, 16);
    for (auto left = 3 + random.below(12); left > 0; --left) {
        const double hz = usual_hz * random.log_uniform(0.7, 1.4);
        const double height = usual_peak * random.log_uniform(0.4, 1.3);
        const double rise_cycles = random.uniform(0.25, 0.6);
        const auto crackle = part.subspan(random.below(std::ssize(part)));
        for (std::int64_t i = 0; i < std::ssize(crackle); ++i) {
            const double cycles = hz * static_cast<double>(i) / rate_hz;
            const double age = cycles / rise_cycles;
            if (age > 12)
                break;
            // Each deflection is wider than the one before.
            crackle[i] += static_cast<float>(height * age * std::exp(1 - age) *
                                             std::sin(radians_per_cycle * std::pow(cycles, 0.85)));
        }
    }
    return part;
}

std::span<float> plant_wheeze(std::span<float> breath, int rate_hz, Random& random, Band pitch) {
    const auto part = random_part(breath, random);
    const double start_hz = random.log_uniform(pitch.low_hz, pitch.high_hz);
    const double glide = random.uniform(-0.25, 0.25);
    const double arch = random.uniform(-0.1, 0.2);
    const double height = level_near(part, start_hz, rate_hz) * random.log_uniform(1, 5);
    const double overtone_share = random.log_uniform(0.01, 0.4);
    double phase = 0;
    double wobble = 0;
    for (std::int64_t i = 0; i < std::ssize(part); ++i) {
        const double along = static_cast<double>(i) / static_cast<double>(part.size());
        const double swell = std::sin(std::numbers::pi * along);
        wobble = 0.995 * wobble + random.uniform(-0.003, 0.003);
        phase +=
            radians_per_cycle * start_hz * (1 + glide * along + arch * swell + wobble) / rate_hz;
        part[i] += static_cast<float>(height * swell * (1 + 12 * wobble) *
                                      (std::sin(phase) + overtone_share * std::sin(2 * phase)));
    }
    return part;
}

} // namespace auscult

#include "core/synthetic/modelled_lungs.h"

#include <numbers>

namespace auscult {
namespace {

constexpr std::int64_t modelled_seconds = 2;
constexpr double full_turn = 2 * std::numbers::pi;

/// The airway's two modulations of the source: equations 1, 17 and 18.
Signal through_airway(std::vector<float> source, int rate_hz) {
    for (std::size_t i = 0; i < source.size(); ++i) {
        const double phase = full_turn * 400 * static_cast<double>(i) / rate_hz;
        double sawtooth = 0.5;
        for (int harmonic = 1; harmonic <= 5; ++harmonic)
            sawtooth -= std::sin(harmonic * phase / 2) / (harmonic * std::numbers::pi);
        source[i] *= static_cast<float>(sawtooth * std::cos(phase));
    }
    return {std::move(source), rate_hz};
}

Signal modelled_sine(int rate_hz, double noise_power, Random& random) {
    const double start = random.uniform(0, full_turn);
    std::vector<float> source(modelled_seconds * rate_hz);
    for (std::size_t i = 0; i < source.size(); ++i)
        source[i] = static_cast<float>(
            std::sin(start + full_turn * 100 * static_cast<double>(i) / rate_hz) +
            std::sqrt(noise_power) * random.normal());
    return through_airway(std::move(source), rate_hz);
}

} // namespace

std::vector<float> modelled_crackle(int rate_hz) {
    const double duration_samples = 0.0098 * rate_hz;
    const double alpha = std::log(0.25) / std::log(0.12);
    std::vector<float> crackle(std::llround(duration_samples));
    for (std::size_t i = 0; i < crackle.size(); ++i) {
        const double t = static_cast<double>(i) / duration_samples;
        crackle[i] = static_cast<float>(std::sin(2 * full_turn * std::pow(t, alpha)) * 0.5 *
                                        (1 + std::cos(full_turn * (std::sqrt(t) - 0.5))));
    }
    return crackle;
}

Signal modelled_crackles(int rate_hz, Random& random) {
    const std::vector<float> crackle = modelled_crackle(rate_hz);
    std::vector<float> source(modelled_seconds * rate_hz);
    for (int count = 0; count < 20; ++count)
        add_scaled(
            std::span(source).subspan(random.below(std::ssize(source) - std::ssize(crackle))),
            crackle, 1);
    return through_airway(std::move(source), rate_hz);
}

Signal modelled_wheeze(int rate_hz, Random& random) {
    return modelled_sine(rate_hz, 50e-6, random);
}

Signal modelled_breath(int rate_hz, Random& random) {
    return modelled_sine(rate_hz, 0, random);
}

} // namespace auscult

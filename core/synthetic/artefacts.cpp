#include "core/synthetic/artefacts.h"

#include "core/synthetic/mixing.h"

#include <complex>

namespace auscult {
namespace {

constexpr double cycle_rad = 2 * std::numbers::pi;

/// Some sounds at random times and levels, at least one, and about `per_second` of them.
template <typename Make>
std::vector<float> scattered(std::int64_t count, int rate_hz, double per_second, Random& random,
                             const Make& make) {
    std::vector<float> noise(count);
    const auto most = std::llround(2 * per_second * static_cast<double>(count) / rate_hz);
    for (auto left = 1 + random.below(std::max(most, 1LL)); left > 0; --left) {
        const std::vector<float> sound = make();
        const std::int64_t start = random.below(std::max<std::int64_t>(count - rate_hz / 10, 1));
        add_scaled(std::span(noise).subspan(start), sound, random.log_uniform(0.3, 1));
    }
    return noise;
}

} // namespace

std::vector<float> mains_hum(std::int64_t count, int rate_hz, Random& random) {
    const double nominal_hz = random.chance(0.5) ? 50 : 60;
    const double hz = nominal_hz + random.uniform(-0.2, 0.2) * random.uniform();
    const double fall = random.uniform(0.5, 2.5);
    const double even_gain = random.log_uniform(0.05, 1.5);
    std::vector<std::complex<double>> harmonics(1 + random.below(12));
    for (std::size_t i = 0; i < harmonics.size(); ++i) {
        const auto number = static_cast<double>(i + 1);
        const double gain =
            std::pow(number, -fall) * random.log_uniform(0.5, 2) * (i % 2 == 1 ? even_gain : 1);
        harmonics[i] =
            std::polar(number * hz < 0.48 * rate_hz ? gain : 0, random.uniform(0, cycle_rad));
    }
    const double wander_rad = random.uniform(0, 0.1);
    const double wander_hz = random.uniform(0.05, 0.3);
    std::vector<float> hum(count);
    for (std::int64_t i = 0; i < count; ++i) {
        const double time_s = static_cast<double>(i) / rate_hz;
        const auto turn = std::polar(
            1.0, cycle_rad * hz * time_s + wander_rad * std::sin(cycle_rad * wander_hz * time_s));
        std::complex<double> sum;
        for (std::size_t left = harmonics.size(); left > 0; --left)
            sum = (sum + harmonics[left - 1]) * turn;
        hum[i] = static_cast<float>(sum.real());
    }
    return hum;
}

std::vector<float> rubbing(std::int64_t count, int rate_hz, Random& random) {
    const double low_hz = random.log_uniform(15, 300);
    const Band band{low_hz, std::max(2 * low_hz, random.log_uniform(200, 2500))};
    const double grain_hz = random.log_uniform(10, 120);
    const double roughness = random.uniform(0, 1);
    return scattered(count, rate_hz, 0.6, random, [&] {
        const auto length = std::llround(random.log_uniform(0.12, 1.0) * rate_hz);
        std::vector<float> stroke = hiss_in(band, length, rate_hz, random);
        // The skin sticks and slips.
        const std::vector<float> grain = hiss_in({0, grain_hz}, length, rate_hz, random);
        for (std::int64_t i = 0; i < length; ++i)
            stroke[i] *= static_cast<float>(
                std::exp(roughness * grain[i]) *
                std::sin(std::numbers::pi * static_cast<double>(i) / static_cast<double>(length)));
        return stroke;
    });
}

std::vector<float> knocks(std::int64_t count, int rate_hz, Random& random) {
    const double body_hz = random.log_uniform(25, 300);
    return scattered(count, rate_hz, 0.6, random, [&] {
        std::vector<float> knock(rate_hz / 3);
        double hz = body_hz * random.log_uniform(0.8, 1.25);
        double gain = random.chance(0.5) ? 1 : -1;
        for (auto modes = 1 + random.below(4); modes > 0 && hz < 0.45 * rate_hz; --modes) {
            const double decay_s = random.log_uniform(0.008, 0.05);
            const auto step =
                std::polar(std::exp(-1 / (decay_s * rate_hz)), cycle_rad * hz / rate_hz);
            auto ring = std::polar(1.0, random.uniform(0, 1.5)) * gain;
            for (float& sample : knock) {
                sample += static_cast<float>(ring.imag());
                ring *= step;
            }
            hz *= random.uniform(1.6, 3);
            gain *= random.uniform(0.3, 0.9);
        }
        return knock;
    });
}

std::vector<float> clicks(std::int64_t count, int rate_hz, Random& random) {
    const Band band{random.log_uniform(20, 400), random.log_uniform(600, 3000)};
    return scattered(count, rate_hz, random.log_uniform(0.3, 3), random, [&] {
        std::vector<float> click = hiss_in(band, rate_hz / 30, rate_hz, random);
        const double decay_samples = random.log_uniform(0.0005, 0.005) * rate_hz;
        for (std::size_t i = 0; i < click.size(); ++i)
            click[i] *= static_cast<float>(std::exp(-static_cast<double>(i) / decay_samples));
        return click;
    });
}

std::vector<float> steady_tone(double pitch_hz, std::int64_t count, int rate_hz, Random& random) {
    const bool has_overtone = random.chance(0.3) && 2 * pitch_hz < 0.48 * rate_hz;
    const double overtone_share = has_overtone ? random.log_uniform(0.05, 0.7) : 0;
    const auto step = std::polar(1.0, cycle_rad * pitch_hz / rate_hz);
    auto turn = std::polar(1.0, random.uniform(0, cycle_rad));
    std::vector<float> tone(count);
    for (float& sample : tone) {
        sample = static_cast<float>((turn + overtone_share * turn * turn).real());
        turn *= step;
    }
    return tone;
}

} // namespace auscult

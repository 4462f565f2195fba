#include "core/synthetic/heart/transient.h"

#include "core/dsp/levels.h"
#include "core/synthetic/mixing.h"

namespace auscult {

Transient Transient::draw(double pitch_hz, double length_s, Random& random) {
    return {pitch_hz, std::max(length_s, 1.5 / pitch_hz), random.log_uniform(0.06, 0.5),
            random.chance(0.3) ? random.uniform(0, 0.1) : random.uniform(0.1, 1),
            random.uniform(0.5, 1.15)};
}

std::vector<float> Transient::render(int rate_hz, Random& random) const {
    constexpr double pi = std::numbers::pi;
    const auto count = static_cast<std::int64_t>(1.6 * length_s * rate_hz) + 2;
    std::vector<float> sound = hiss_in({0.5 * pitch_hz, 1.8 * pitch_hz}, count, rate_hz, random);
    double turn = random.uniform(0, 2 * pi);
    for (std::int64_t i = 0; i < count; ++i) {
        const double along = static_cast<double>(i) / rate_hz / length_s;
        const double envelope =
            along < attack
                ? 0.5 - 0.5 * std::cos(pi * along / attack)
                : std::exp(-3 * std::pow((along - attack) / (1 - attack), 1 + 2 * attack));
        turn += 2 * pi * pitch_hz * std::lerp(1.0, glide, std::min(along, 1.0)) / rate_hz;
        sound[i] =
            static_cast<float>(envelope * std::lerp(std::sin(turn), 0.7 * sound[i], roughness));
    }
    scale(sound, 1 / (peak(sound) + 1e-20));
    return sound;
}

void add_at(Signal& sound, std::span<const float> part, double start_s, double gain) {
    const std::int64_t start = sound.index_at(start_s);
    const std::int64_t end = std::min(start + std::ssize(part), sound.size());
    for (std::int64_t i = std::max<std::int64_t>(start, 0); i < end; ++i)
        sound.samples[i] += static_cast<float>(gain) * part[i - start];
}

} // namespace auscult

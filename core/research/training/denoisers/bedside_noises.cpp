#include "core/research/training/denoisers/bedside_noises.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/synthetic/artefacts.h"
#include "core/synthetic/mixing.h"

namespace auscult {

BedsideNoises::BedsideNoises(const Index& index, const ClinicHearts& hearts) : hearts_(hearts) {
    rooms_.add(0.46, index.required("hospital", "train"));
    rooms_.add(0.28, index.usable("speech", "train"));
    rooms_.add(0.14, index.usable("ambient", "train"));
    rooms_.add(0.12, index.usable("cries", "train"));
    hisses_.add_coloured(1, {0, 0, 0, 0.5, 1, 1, 1, 1.5});
    poor_lungs_.add(1, index.poor("sprsound", "train"));
}

std::vector<float> BedsideNoises::room(std::int64_t count, Random& random) const {
    auto noise = rooms_.draw_one(count, random);
    if (random.chance(0.6))
        noise = Butterworth({0, random.uniform(250, 1600)}, 1, BedsideExample::rate_hz)
                    .zero_phase(noise);
    return noise;
}

std::vector<float> BedsideNoises::hiss(std::int64_t count, Random& random) const {
    return hisses_.draw_one(count, random);
}

std::vector<float> BedsideNoises::chest_background(std::int64_t count, Random& random) const {
    if (hearts_.backgrounds().empty())
        return hiss(count, random);
    return varied_excerpt(hearts_.backgrounds().pick(random).signal, count,
                          random.log_uniform(0.8, 1.25), random);
}

std::vector<float> BedsideNoises::handling(Organ organ, std::int64_t count, Random& random) const {
    const std::array kinds{mains_hum, rubbing, knocks, clicks};
    return kinds[random.below(organ == Organ::heart ? 4 : 3)](count, BedsideExample::rate_hz,
                                                              random);
}

std::vector<float> BedsideNoises::bursts(std::int64_t count, Random& random) const {
    std::vector<float> noise(count);
    for (auto left = 1 + random.below(1 + count / (3 * BedsideExample::rate_hz)); left > 0;
         --left) {
        const std::vector<float> burst = one_burst(random);
        // It may have begun before the example does.
        const std::int64_t start = random.below(count) - std::ssize(burst) / 2;
        add_scaled(noise, padded_slice(burst, -start, count),
                   random.log_uniform(0.5, 1.5) / std::max(rms(burst), 1e-10));
    }
    return noise;
}

std::vector<float> BedsideNoises::one_burst(Random& random) const {
    constexpr int rate_hz = BedsideExample::rate_hz;
    const auto count = std::llround(random.log_uniform(0.15, 3) * rate_hz);
    Signal burst{{}, rate_hz};
    if (!hearts_.bursts().empty() && random.chance(0.6)) {
        const Signal& real = hearts_.bursts().pick(random).signal;
        const double speed = random.log_uniform(0.7, 1.4);
        const auto fitting = std::llround(static_cast<double>(real.size() - 2) / speed);
        burst.samples = varied_excerpt(real, std::min(fitting, 3LL * rate_hz), speed, random);
    } else if (!poor_lungs_.empty() && random.chance(0.35)) {
        burst.samples = poor_lungs_.draw_one(count, random);
    } else {
        burst.samples = random.chance(0.6) ? room(count, random) : rubbing(count, rate_hz, random);
    }
    return joined_spans(burst, {{0, burst.seconds()}});
}

} // namespace auscult

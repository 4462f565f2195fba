#include "core/synthetic/stethoscope.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

Band draw_pass_band(Organ organ, Random& random) {
    const double kind = random.uniform();
    if (kind < 0.3)
        return {random.uniform(10, 35),
                organ == Organ::heart ? random.log_uniform(75, 400) : random.log_uniform(220, 600)};
    if (kind < 0.65)
        return {random.uniform(30, 120), random.log_uniform(330, 1200)};
    return {random.uniform(70, 200), random.log_uniform(900, 2500)};
}

} // namespace

Stethoscope Stethoscope::draw(Organ organ, Random& random) {
    Stethoscope device{draw_pass_band(organ, random), 1 + static_cast<int>(random.below(5))};
    for (auto left = random.below(4); left > 0; --left) {
        const double hz = random.log_uniform(device.band.low_hz + 20,
                                             std::min(1.3 * device.band.high_hz, 1700.0));
        const double width_hz = hz / random.log_uniform(1.5, 10);
        device.resonances.push_back({hz, width_hz, random.log_uniform(0.5, 5)});
    }
    // Hiss would bury all that a narrow device lets through beside its band.
    device.hiss_snr_db = random.uniform(device.band.high_hz < 600 ? 35 : 17, 75);
    if (random.chance(0.4))
        device.hiss_band.high_hz = random.log_uniform(30, 1500);
    return device;
}

void Stethoscope::filter(std::span<float> sound, int rate_hz) const {
    Butterworth(band, order, rate_hz).apply(sound);
    for (const Resonance& resonance : resonances) {
        Biquad notch = Biquad::notch(resonance.hz, resonance.width_hz, rate_hz);
        for (float& sample : sound)
            sample += static_cast<float>((resonance.gain - 1) * (sample - notch.next(sample)));
    }
}

void Stethoscope::record(std::span<float> sound, int rate_hz, Random& random) const {
    filter(sound, rate_hz);
    add_noise(sound, hiss_in(hiss_band, std::ssize(sound), rate_hz, random), hiss_snr_db);
}

void ride_gain(std::span<float> sound, double exponent, double response_s, int rate_hz) {
    const double usual = std::max(rms(sound), 1e-20);
    const double pull = 1 / (response_s * rate_hz);
    double level = 1;
    for (float& sample : sound) {
        level += pull * (std::abs(sample) / usual - level);
        sample *= std::pow(static_cast<float>(std::clamp(level, 0.01, 10.0)),
                           static_cast<float>(exponent));
    }
}

} // namespace auscult

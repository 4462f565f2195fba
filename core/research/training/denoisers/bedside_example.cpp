#include "core/research/training/denoisers/bedside_example.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/levels.h"

namespace auscult {
namespace {

Band random_device_band(Organ organ, Random& random) {
    const bool is_heart = organ == Organ::heart;
    const double kind = random.uniform();
    if (kind < 0.3)
        return {random.uniform(10, 30),
                is_heart ? random.log_uniform(70, 250) : random.log_uniform(250, 600)};
    if (kind < 0.65)
        return {random.uniform(30, 110), random.log_uniform(350, 1200)};
    return {random.uniform(70, 180), random.log_uniform(900, 2500)};
}

} // namespace

void BedsideExample::plant(std::span<const float> part, double gain) {
    add_scaled(clean, part, gain);
    add_scaled(noisy, part, gain);
}

void BedsideExample::plant_finding(std::span<const float> part, double gain) {
    plant(part, gain);
    findings.resize(clean.size());
    add_scaled(findings, part, gain);
}

void BedsideExample::add_noise(std::span<const float> noise, double snr_db) {
    if (const double noise_rms = rms(noise); noise_rms > 0)
        add_scaled(noisy, noise, rms(clean) / noise_rms * db_to_amplitude(-snr_db));
}

void BedsideExample::change_stethoscope(Organ organ, Random& random) {
    const Band band = random_device_band(organ, random);
    const Butterworth filter(band, 1 + static_cast<int>(random.below(4)), rate_hz);
    const double peak_hz = random.log_uniform(band.low_hz + 20, std::min(band.high_hz, 1200.0));
    const Biquad notch = Biquad::notch(peak_hz, peak_hz / random.uniform(1.5, 6), rate_hz);
    const double peak_gain = random.chance(0.6) ? random.uniform(0, 3) : 0;
    for (std::vector<float>* const sound : {&clean, &noisy, &findings}) {
        filter.apply(*sound);
        Biquad running = notch;
        for (float& sample : *sound)
            sample += static_cast<float>(peak_gain * (sample - running.next(sample)));
    }
    std::vector<float> hiss(noisy.size());
    std::ranges::generate(hiss, [&] { return static_cast<float>(random.uniform(-1, 1)); });
    add_noise(hiss, random.uniform(15, 70));
}

} // namespace auscult

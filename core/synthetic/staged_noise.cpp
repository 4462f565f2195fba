#include "core/synthetic/staged_noise.h"

#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/synthetic/artefacts.h"
#include "core/synthetic/mixing.h"
#include "core/synthetic/synthesis.h"

#include <algorithm>

namespace auscult {

namespace {

/// At 4 kHz: above what that holds, any denoiser would earn its decibels for nothing.
Signal staged_noise(StagedNoise noise, Organ organ, double seconds) {
    constexpr int rate_hz = 4000;
    const auto count = static_cast<std::int64_t>(seconds * rate_hz) + 1;
    Random random(1);
    if (noise == StagedNoise::hum)
        return {mains_hum(count, rate_hz, random), rate_hz};
    if (noise == StagedNoise::babble)
        return synthetic_babble(seconds);
    if (noise != StagedNoise::other_organ)
        return {coloured_noise(count, noise == StagedNoise::pink ? 1 : 0, random), rate_hz};
    const Signal other = synthetic_case(organ == Organ::heart ? Condition::normal_breathing
                                                              : Condition::normal_heart);
    return {excerpt(other.samples, count, random), rate_hz};
}

} // namespace

Staging stage(Signal sound, Organ organ, StagedNoise noise, std::optional<double> snr_db) {
    constexpr double usual_rms = 0.06;
    constexpr double highest_peak = 0.95;
    remove_offset(sound.samples);
    scale(sound.samples, usual_rms / std::max(rms(sound.samples), 1e-9));
    Signal noisy = sound;
    if (snr_db) {
        Signal added = resample(staged_noise(noise, organ, sound.seconds()), sound.rate_hz);
        added.samples.resize(sound.samples.size());
        add_noise(noisy.samples, added.samples, *snr_db);
    }
    const double gain = highest_peak / std::max<double>(peak(noisy.samples), highest_peak);
    scale(sound.samples, gain);
    scale(noisy.samples, gain);
    return {std::move(sound), std::move(noisy)};
}

} // namespace auscult

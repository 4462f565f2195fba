#include "core/synthetic/mixing.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/fft.h"
#include "core/dsp/levels.h"
#include "core/dsp/sinc_reader.h"

namespace auscult {

std::vector<float> excerpt(std::span<const float> samples, std::int64_t count, Random& random) {
    const std::int64_t length = std::ssize(samples);
    const std::int64_t repeated_length = (count + length - 1) / length * length;
    // A few thousand samples tell the level, and a long clip would cost more than the excerpt.
    std::vector<float> probe;
    for (std::int64_t i = 0; i < length; i += length / 4096 + 1)
        probe.push_back(samples[i]);
    const double pause_level = rms(probe) * db_to_amplitude(-10);
    std::vector<float> part(count);
    for (int attempt = 0; attempt < 50; ++attempt) {
        const std::int64_t start = random.below(repeated_length - count + 1);
        for (std::int64_t i = 0; i < count; ++i)
            part[i] = samples[start + i < length ? start + i : (start + i) % length];
        if (rms(part) > pause_level)
            break;
    }
    return part;
}

std::vector<float> joined_spans(const Signal& signal, const std::vector<TimeSpan>& spans) {
    std::vector<float> joined;
    for (const TimeSpan span : spans) {
        const auto first =
            std::clamp<std::int64_t>(signal.index_at(span.start_s), 0, signal.size());
        const auto end = std::clamp(signal.index_at(span.end_s), first, signal.size());
        for (std::int64_t i = first; i < end; ++i) {
            const double fade = 20.0 * static_cast<double>(std::min(i - first, end - 1 - i)) /
                                static_cast<double>(end - first);
            const double gain = fade < 1 ? 0.5 - 0.5 * std::cos(std::numbers::pi * fade) : 1;
            joined.push_back(static_cast<float>(gain) * signal.samples[i]);
        }
    }
    return joined;
}

std::vector<float> at_speed(std::span<const float> samples, double speed, std::int64_t count) {
    static const SincReader reader;
    return reader.read_evenly(samples, speed, count);
}

std::vector<float> shifted_in_pitch(const Signal& sound, double shift_hz) {
    const std::int64_t size = power_of_two_at_least(sound.size());
    const auto shift_bins = std::llround(shift_hz * static_cast<double>(size) / sound.rate_hz);
    RealFft fft(size);
    const auto bins = fft.forward(sound.samples);
    std::vector<Complex> shifted(bins.size());
    for (std::int64_t bin = 1; bin < size / 2; ++bin)
        if (const auto from = bin - shift_bins; from > 0 && from < size / 2)
            shifted[bin] = bins[from] / static_cast<float>(size);
    return padded_slice(fft.inverse(shifted), 0, sound.size());
}

std::vector<float> coloured_noise(std::int64_t count, double slope, Random& random) {
    const std::int64_t size = power_of_two_at_least(count);
    std::vector<Complex> bins(size / 2 + 1);
    for (std::size_t bin = 1; bin < bins.size(); ++bin) {
        const double gain = std::pow(static_cast<double>(bin), -slope / 2);
        bins[bin] = {static_cast<float>(gain * random.normal()),
                     static_cast<float>(gain * random.normal())};
    }
    std::vector<float> noise = padded_slice(RealFft(size).inverse(bins), 0, count);
    scale(noise, 1 / std::max(rms(noise), 1e-30));
    return noise;
}

std::vector<float> hiss_in(Band band, std::int64_t count, int rate_hz, Random& random) {
    std::vector<float> hiss(count);
    std::ranges::generate(hiss, [&] { return static_cast<float>(random.uniform(-1, 1)); });
    Butterworth(band, 1 + static_cast<int>(random.below(2)), rate_hz).apply(hiss);
    scale(hiss, 1 / std::max(rms(hiss), 1e-30));
    return hiss;
}

void add_noise(std::span<float> sound, std::span<const float> noise, double snr_db) {
    if (const double noise_rms = rms(noise); noise_rms > 0)
        add_scaled(sound, noise, rms(sound) / noise_rms * db_to_amplitude(-snr_db));
}

} // namespace auscult

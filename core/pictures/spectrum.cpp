#include "core/pictures/spectrum.h"

#include "core/dsp/framing.h"
#include "core/dsp/levels.h"
#include "core/dsp/stft.h"

#include <algorithm>
#include <numbers>

namespace auscult {

Spectrum spectrum_of(const Mix& sound, TimeSpan span, Progress& progress) {
    constexpr std::int64_t most_frames = 400;
    constexpr double lowest_main_hz = 20;
    const Signal& original = *sound.first;
    const std::int64_t count = std::max<std::int64_t>(original.index_at(span.seconds()), 4);
    const std::int64_t window = std::min<std::int64_t>(count, original.rate_hz / 4);
    const std::int64_t size = power_of_two_at_least(original.rate_hz / 2);
    Stft stft(window, size);
    std::vector<float> powers(size / 2 + 1);
    double mean_square = 0;
    const auto starts = frame_starts(count, window, std::max(window / 2, count / most_frames));
    const auto share = 1 / static_cast<float>(starts.size());
    for (const std::int64_t start : starts) {
        progress.report(static_cast<double>(start) / static_cast<double>(count));
        Signal frame = sound.render(original.index_at(span.start_s) + start, window);
        remove_offset(frame.samples);
        mean_square += share * std::pow(rms(frame.samples), 2);
        std::ranges::transform(
            powers, stft.frame_at(frame.samples, window / 2), powers.begin(),
            [share](float sum, Complex bin) { return sum + share * power_of(bin); });
    }
    Spectrum spectrum{static_cast<double>(original.rate_hz) / static_cast<double>(size),
                      {},
                      amplitude_to_db(std::numbers::sqrt2 * std::sqrt(mean_square))};
    for (const float power : powers)
        spectrum.levels_db.push_back(static_cast<float>(amplitude_to_db(std::sqrt(power))));
    const auto strongest = std::max_element(
        powers.begin() + std::lround(std::ceil(lowest_main_hz / spectrum.bin_hz)), powers.end());
    spectrum.main_hz = spectrum.bin_hz * static_cast<double>(strongest - powers.begin());
    return spectrum;
}

} // namespace auscult

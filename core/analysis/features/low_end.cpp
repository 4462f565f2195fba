#include "core/analysis/features/low_end.h"

#include "core/analysis/features/sound_image.h"
#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr std::int64_t low_end_fft = 512;
constexpr double bin_hz = static_cast<double>(SoundImager::rate_hz) / low_end_fft;
constexpr int edge_bin = 26;
constexpr int smoothing_bins = 2;
constexpr double most_boost_db = 15;

/// A chest's slope of 9 dB an octave, under a steep high-pass at 125 Hz, as most training data is.
double standard_db(double hz) {
    return -9 * std::log2(hz) - amplitude_to_db(1 + std::pow(125 / hz, 9));
}

} // namespace

std::vector<float> with_standard_low_end(std::span<const float> sound) {
    Stft stft(low_end_fft, low_end_fft);
    constexpr std::int64_t hop = low_end_fft / 2;
    std::array<std::vector<float>, edge_bin + smoothing_bins + 1> levels;
    for (std::int64_t centre = 0; centre < std::ssize(sound) + hop; centre += hop) {
        const auto frame = stft.frame_at(sound, centre);
        for (std::size_t bin = 0; bin < levels.size(); ++bin)
            if (const float level = std::abs(frame[bin]); level > 0)
                levels[bin].push_back(level);
    }
    std::array<float, levels.size()> shortfalls_db{};
    for (std::size_t bin = 0; bin < levels.size(); ++bin) {
        shortfalls_db[bin] = static_cast<float>(
            standard_db(bin_hz * static_cast<double>(std::max<std::size_t>(bin, 1))) -
            amplitude_to_db(quantile(std::move(levels[bin]), 0.5)));
    }
    const auto shortfall_db = [&](int bin) {
        const int first = std::max(bin - smoothing_bins, 0);
        return mean(std::span(shortfalls_db).subspan(first, bin + smoothing_bins + 1 - first));
    };
    std::array<float, edge_bin> gains{};
    for (int bin = 0; bin < edge_bin; ++bin)
        gains[bin] = static_cast<float>(
            db_to_amplitude(std::min(shortfall_db(bin) - shortfall_db(edge_bin), most_boost_db)));
    return stft.equalise(sound, hop, gains);
}

} // namespace auscult

#include "core/analysis/lung/wheeze_measures.h"

#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/dsp/stft.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr int wheeze_rate_hz = 4000;
constexpr int wheeze_window = 384;
constexpr int wheeze_fft = 1024;
constexpr int wheeze_hop = 64;
constexpr double wheeze_bin_hz = double{wheeze_rate_hz} / wheeze_fft;
/// Noise alone seldom peaks so far above its neighbours in a spectrum of three frames.
constexpr float least_prominence_db = 10;

struct Tone {
    double hz = 0;
    float level_db = 0;
    float prominence_db = 0;
};

/// Every peak from 80 to 1800 Hz, the most prominent first.
std::vector<Tone> peaks_in(std::span<const float> levels_db) {
    constexpr auto reach = static_cast<std::size_t>(80 / wheeze_bin_hz);
    constexpr auto end = static_cast<std::size_t>(1800 / wheeze_bin_hz);
    constexpr std::size_t lobe = 2 * wheeze_fft / wheeze_window;
    std::vector<Tone> tones;
    for (std::size_t bin = reach; bin < end; ++bin) {
        if (levels_db[bin] < std::ranges::max(levels_db.subspan(bin - lobe, 2 * lobe + 1)))
            continue;
        // Against the higher side, or the edge of a device's band would pass for a tone.
        const auto side = [&](std::size_t first) {
            const auto part = levels_db.subspan(first, reach - lobe);
            return quantile({part.begin(), part.end()}, 0.4);
        };
        const double before = levels_db[bin - 1] - levels_db[bin];
        const double after = levels_db[bin + 1] - levels_db[bin];
        const double offset = (before - after) / (2 * (before + after) - 1e-9);
        tones.push_back({(static_cast<double>(bin) + offset) * wheeze_bin_hz, levels_db[bin],
                         levels_db[bin] - std::max(side(bin - reach), side(bin + lobe + 1))});
    }
    std::ranges::sort(tones, std::greater(), &Tone::prominence_db);
    return tones;
}

bool is_overtone(double hz, double fundamental_hz) {
    const double order = std::round(hz / fundamental_hz);
    return order >= 1 && std::abs(hz / (order * fundamental_hz) - 1) < 0.04;
}

/// Each frame is the mean of three, which steadies the noise.
std::vector<std::vector<float>> wheeze_spectra(const Signal& signal, TimeSpan span) {
    constexpr double margin_s = 0.128;
    const Signal sound = resample_centred(
        signal.slice({span.start_s - margin_s, span.end_s + margin_s}), wheeze_rate_hz);
    Stft stft(wheeze_window, wheeze_fft);
    std::vector<std::vector<float>> spectra;
    for (std::int64_t centre = sound.index_at(margin_s) + wheeze_hop / 2;
         spectra.empty() || centre < sound.index_at(margin_s + span.seconds());
         centre += wheeze_hop) {
        std::vector<float>& levels = spectra.emplace_back(wheeze_fft / 2 + 1, 1e-20F);
        for (const int shift : {-wheeze_hop, 0, wheeze_hop})
            std::ranges::transform(levels, stft.frame_at(sound.samples, centre + shift),
                                   levels.begin(),
                                   [](float sum, Complex bin) { return sum + power_of(bin); });
        for (float& level : levels)
            level = 10 * std::log10(level);
    }
    return spectra;
}

/// A frame hears a tone before it starts and after it ends. The one that is centred on either end
/// has half its amplitude, so fainter ones beside a tone do not count.
double sounding_s(std::span<const float> tone_amplitudes) {
    constexpr std::int64_t reach = wheeze_window / wheeze_hop;
    int count = 0;
    for (std::int64_t frame = 0; frame < std::ssize(tone_amplitudes); ++frame) {
        const float nearby =
            std::ranges::max(padded_slice(tone_amplitudes, frame - reach, 2 * reach + 1));
        count += tone_amplitudes[frame] > nearby / 2 ? 1 : 0;
    }
    return static_cast<double>(count) * wheeze_hop / wheeze_rate_hz;
}

} // namespace

WheezeMeasures measure_wheeze(const Signal& signal, TimeSpan span) {
    constexpr float widest_range_db = 20;
    std::vector<float> pitches_hz;
    std::vector<float> amplitudes;
    Tone likeliest;
    int frames_with_several = 0;
    for (const std::vector<float>& levels_db : wheeze_spectra(signal, span)) {
        std::vector<Tone> tones = peaks_in(levels_db);
        if (!tones.empty() &&
            (likeliest.hz == 0 || tones[0].prominence_db > likeliest.prominence_db))
            likeliest = tones[0];
        std::erase_if(tones,
                      [](const Tone& tone) { return tone.prominence_db < least_prominence_db; });
        amplitudes.push_back(0);
        if (tones.empty())
            continue;
        const Tone strongest = std::ranges::max(tones, {}, &Tone::level_db);
        std::erase_if(tones, [&](const Tone& tone) {
            return tone.level_db < strongest.level_db - widest_range_db;
        });
        amplitudes.back() = static_cast<float>(db_to_amplitude(strongest.level_db));
        double pitch_hz = strongest.hz;
        for (const Tone& tone : tones)
            if (tone.hz < pitch_hz && is_overtone(strongest.hz, tone.hz))
                pitch_hz = tone.hz;
        pitches_hz.push_back(static_cast<float>(pitch_hz));
        const auto belongs = [&](const Tone& tone) { return is_overtone(tone.hz, pitch_hz); };
        frames_with_several += std::ranges::all_of(tones, belongs) ? 0 : 1;
    }
    const auto frames = static_cast<double>(pitches_hz.size());
    if (frames < 4)
        return {likeliest.hz, span.seconds()};
    return {quantile(pitches_hz, 0.5), std::min(sounding_s(amplitudes), span.seconds()),
            frames_with_several >= 0.4 * frames};
}

} // namespace auscult

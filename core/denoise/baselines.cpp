#include "core/denoise/baselines.h"

#include "core/dsp/butterworth.h"
#include "core/dsp/fir.h"
#include "core/dsp/levels.h"
#include "core/dsp/total_variation.h"
#include "core/dsp/wavelets.h"

#include <algorithm>

namespace auscult {
namespace {

enum class Threshold { soft, hard };

double noise_deviation(const Signal& block) {
    return robust_deviation(symlet_transform(block.samples, 1).front());
}

std::vector<float> shrink(std::span<const float> samples, double deviation, Threshold kind) {
    // Any deeper, and the threshold takes more of the sound than of the noise.
    WaveletScales scales = symlet_transform(samples, kind == Threshold::soft ? 2 : 3);
    const auto limit = static_cast<float>(
        deviation * std::sqrt(2 * std::log(static_cast<double>(samples.size()))));
    for (std::size_t level = 0; level + 1 < scales.size(); ++level)
        for (float& value : scales[level])
            if (kind == Threshold::soft || std::abs(value) < limit)
                value -= std::clamp(value, -limit, limit);
    return inverse_symlet_transform(scales);
}

} // namespace

std::vector<float> shrink_softly(const Signal& block) {
    return shrink(block.samples, noise_deviation(block), Threshold::soft);
}

std::vector<float> shrink_hard(const Signal& block) {
    return shrink(block.samples, noise_deviation(block), Threshold::hard);
}

std::vector<float> flatten_variation(const Signal& block) {
    return denoise_total_variation(block.samples, noise_deviation(block));
}

std::vector<float> savitzky_golay(const Signal& block) {
    const double variance = std::pow(noise_deviation(block), 2);
    std::vector<float> best = block.samples;
    double least_risk = 2 * variance;
    for (const int width : {5, 7, 9, 11, 13, 17, 21, 27, 35}) {
        const auto taps = savitzky_golay_taps(width);
        std::vector<float> smoothed = apply_taps(block.samples, taps);
        std::vector<float> removed = block.samples;
        add_scaled(removed, smoothed, -1);
        const double risk = std::pow(rms(removed), 2) + 2 * variance * taps[width / 2];
        if (risk < least_risk) {
            least_risk = risk;
            best = std::move(smoothed);
        }
    }
    return best;
}

std::vector<float> filter_in_series(const Signal& block) {
    const auto passed = apply_taps(block.samples, bandpass_taps(serial_band, 129, block.rate_hz));
    std::vector<float> lung = shrink(passed, noise_deviation(block), Threshold::hard);
    const auto heart =
        Butterworth({20, serial_band.low_hz}, 4, block.rate_hz).zero_phase(block.samples);
    cancel_adaptively(lung, heart, 32, 0.005);
    return lung;
}

} // namespace auscult

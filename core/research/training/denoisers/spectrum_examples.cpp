#include "core/research/training/denoisers/spectrum_examples.h"

#include "core/denoise/auto_denoiser.h"
#include "core/denoise/deep_filter_features.h"
#include "core/denoise/live_denoiser.h"

namespace auscult {

void SpectrumPair::limit_bandwidth(Organ organ, Random& random) {
    double top_hz = random.uniform(500, 2000);
    if (random.chance(0.85))
        top_hz = organ == Organ::lung || random.chance(0.5) ? 1000 : 500;
    const double edge_hz = top_hz * random.uniform(0.02, 0.15);
    for (std::int64_t bin = 0; bin < deep_filter_layout::bins; ++bin) {
        const double hz =
            static_cast<double>(bin) * FrameTransform::top_hz / (deep_filter_layout::bins - 1);
        const auto gain = static_cast<float>(std::clamp((top_hz + 12 - hz) / edge_hz, 0.0, 1.0));
        for (std::size_t t = 0; t < clean.size(); ++t) {
            clean[t][bin] *= gain;
            noisy[t][bin] *= gain;
        }
    }
}

SpectrumPair analyse_pair(std::span<const float> clean, std::span<const float> noisy,
                          std::int64_t frames, bool is_causal) {
    FrameTransform transform(AutoDenoiser::rate_hz);
    return {transform.analyse(clean, 0, frames),
            is_causal ? FrameCutter(AutoDenoiser::rate_hz).push(noisy)
                      : transform.analyse(noisy, 0, frames)};
}

void write_example(const SpectrumPair& spectra, Organ organ, bool is_causal, NamedArrays& batch,
                   std::int64_t item) {
    const std::int64_t frames = std::ssize(spectra.clean);
    const std::span<float> target = batch["target"].item(item);
    for (std::int64_t t = 0; t < frames; ++t) {
        for (std::int64_t bin = 0; bin < deep_filter_layout::bins; ++bin) {
            target[t * deep_filter_layout::bins + bin] = spectra.clean[t][bin].real();
            target[(frames + t) * deep_filter_layout::bins + bin] = spectra.clean[t][bin].imag();
        }
    }
    const std::span<float> input = batch["input"].item(item);
    if (!is_causal)
        return write_offline_features(spectra.noisy, organ, input);
    CausalFeatures cues(organ, FrameTransform::nominal_hop_s);
    for (std::int64_t t = 0; t < frames; ++t)
        cues.write_next(spectra.noisy[t], input, t);
}

} // namespace auscult

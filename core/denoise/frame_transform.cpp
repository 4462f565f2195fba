#include "core/denoise/frame_transform.h"

#include "core/dsp/signal.h"

#include <algorithm>
#include <numbers>

namespace auscult {

bool is_silent(const FrameSpectrum& spectrum) {
    return std::ranges::all_of(spectrum, [](Complex value) { return power_of(value) < 1e-30F; });
}

FrameTransform::FrameTransform(int rate_hz)
    : rate_hz_(rate_hz), hop_samples_(std::max(1LL, std::llround(nominal_hop_s * rate_hz))),
      window_(2 * hop_samples_), windowed_(window_.size()), fft_(2 * hop_samples_) {
    for (std::size_t i = 0; i < window_.size(); ++i)
        window_[i] = static_cast<float>(std::sin(std::numbers::pi * static_cast<double>(i) /
                                                 static_cast<double>(window_.size())));
}

FrameSpectrum FrameTransform::analyse(std::span<const float> frame) {
    std::ranges::transform(window_, frame, windowed_.begin(), std::multiplies());
    const auto bins = fft_.forward(windowed_);
    const float gain = 1 / static_cast<float>(window_.size());
    FrameSpectrum spectrum{};
    for (std::size_t bin = 0; bin < std::min(bins.size(), spectrum.size()); ++bin)
        spectrum[bin] = bins[bin] * (bin % 2 == 0 ? gain : -gain);
    return spectrum;
}

std::vector<FrameSpectrum> FrameTransform::analyse(std::span<const float> samples,
                                                   std::int64_t first, std::int64_t count) {
    std::vector<FrameSpectrum> spectra;
    spectra.reserve(count);
    for (std::int64_t k = 0; k < count; ++k)
        spectra.push_back(
            analyse(padded_slice(samples, first + (k - 1) * hop_samples_, 2 * hop_samples_)));
    return spectra;
}

void FrameTransform::add_sound(FrameSpectrum spectrum, std::span<float> frame) {
    for (std::size_t bin = 1; bin < spectrum.size(); bin += 2)
        spectrum[bin] = -spectrum[bin];
    const auto sound = fft_.inverse(spectrum);
    for (std::size_t i = 0; i < window_.size(); ++i)
        frame[i] += sound[i] * window_[i];
}

} // namespace auscult

#pragma once

#include "core/dsp/stft.h"

namespace auscult {

/// The mean power spectrum of many sounds at one rate, by Welch's method.
class MeanSpectrum {
public:
    static constexpr std::int64_t window_samples = 256;

    /// Each sound counts the same, with `reference_rms` as its unit of level.
    void add(std::span<const float> samples, double reference_rms);

    /// Evenly spaced from 0 Hz to Nyquist. A sine whose RMS is the reference reads 0 dB.
    [[nodiscard]] std::vector<double> levels_db() const;

private:
    Stft stft_{window_samples, window_samples};
    std::vector<double> powers_ = std::vector<double>(window_samples / 2 + 1);
    int count_ = 0;
};

} // namespace auscult

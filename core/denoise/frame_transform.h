#pragma once

#include "core/dsp/fft.h"
#include "core/neural/deep_filter_layout.h"

#include <array>

namespace auscult {

/// 0 to 2 kHz in steps of 25 Hz, with phases taken at the frame's middle.
using FrameSpectrum = std::array<Complex, deep_filter_layout::bins>;
using FramePowers = std::array<float, deep_filter_layout::bins>;

/// True of padding, and of an input that has not woken up.
[[nodiscard]] bool is_silent(const FrameSpectrum& spectrum);

/// Frames of 40 ms, half a frame apart, under a sine window. The frame's length follows the rate,
/// so the bins are the same at any rate and nothing has to be resampled, which would add delay. One
/// thread may use an object at a time.
class FrameTransform {
public:
    static constexpr double nominal_hop_s = 0.02;
    static constexpr double top_hz = 2000;

    explicit FrameTransform(int rate_hz);

    [[nodiscard]] std::int64_t hop_samples() const { return hop_samples_; }
    [[nodiscard]] double hop_s() const { return static_cast<double>(hop_samples_) / rate_hz_; }

    /// `frame` is two hops long. Bins past Nyquist are zero.
    [[nodiscard]] FrameSpectrum analyse(std::span<const float> frame);
    /// Frame k is centred `k` hops after sample `first`, with silence outside the samples.
    [[nodiscard]] std::vector<FrameSpectrum> analyse(std::span<const float> samples,
                                                     std::int64_t first, std::int64_t count);

    /// Adds the frame's share of the sound to the two hops of `frame`.
    void add_sound(FrameSpectrum spectrum, std::span<float> frame);

private:
    int rate_hz_;
    std::int64_t hop_samples_;
    std::vector<float> window_;
    std::vector<float> windowed_;
    RealFft fft_;
};

} // namespace auscult

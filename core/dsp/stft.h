#pragma once

#include "core/dsp/fft.h"

#include <functional>

namespace auscult {

/// The periodic form, whose copies half a window apart sum to 1.
[[nodiscard]] std::vector<float> hann_window(std::int64_t size);

/// The short-time Fourier transform with a Hann window, scaled so that a sine of amplitude a has
/// magnitude a in its bin. One thread may use an object at a time.
class Stft {
public:
    using Frames = std::vector<std::vector<Complex>>;

    /// `fft_size` is at least `window_size`; the rest is zeros.
    Stft(std::int64_t window_size, std::int64_t fft_size);

    /// The spectrum around sample `centre`. It lasts until the next call.
    std::span<const Complex> frame_at(std::span<const float> samples, std::int64_t centre);

    /// Frame k is centred on sample k × `hop`; the last is centred at or past the end.
    [[nodiscard]] Frames forward(std::span<const float> samples, std::int64_t hop);

    /// Exact for a hop of up to half the window.
    [[nodiscard]] std::vector<float> inverse(const Frames& frames, std::int64_t hop,
                                             std::int64_t length);

    /// The inverse of the forward transform with each bin times its gain, a frame at a time. Bins
    /// past the last gain stay as they are.
    [[nodiscard]] std::vector<float> equalise(std::span<const float> samples, std::int64_t hop,
                                              std::span<const float> gains);

private:
    using FrameSource = std::function<std::span<const Complex>(std::int64_t index)>;

    [[nodiscard]] std::vector<float> overlap_add(const FrameSource& frame, std::int64_t count,
                                                 std::int64_t hop, std::int64_t length);

    std::vector<float> window_;
    std::vector<float> windowed_;
    std::int64_t fft_size_;
    RealFft fft_;
};

} // namespace auscult

#pragma once

#include "core/dsp/fft.h"
#include "core/dsp/signal.h"

namespace auscult {

inline constexpr double mel_corner_hz = 700;

/// The HTK formula, in which 1000 Hz is 1000 mel.
[[nodiscard]] double hz_to_mel(double hz);
[[nodiscard]] double mel_to_hz(double mel);

/// Overlapping triangles, evenly spaced in mel, that each average the power under them.
class MelBank {
public:
    /// The bands are evenly wide below `corner_hz`, and widen with their pitch above it.
    MelBank(Band band, int band_count, std::int64_t fft_size, int rate_hz,
            double corner_hz = mel_corner_hz);

    /// Fills `powers`, which has a place for each band.
    void apply(std::span<const Complex> spectrum, std::span<float> powers) const;

private:
    struct Triangle {
        std::size_t first_bin = 0;
        std::vector<float> weights;
    };

    std::vector<Triangle> triangles_;
};

} // namespace auscult

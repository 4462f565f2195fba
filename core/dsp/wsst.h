#pragma once

#include "core/dsp/cwt.h"

namespace auscult {

/// The wavelet synchrosqueezed transform (Daubechies, Lu and Wu 2011): each CWT coefficient moves
/// to the row of the frequency at which its phase turns. A sine of amplitude a has magnitude a in
/// its row. One thread may use an object at a time.
class Wsst {
public:
    using Rows = std::vector<std::vector<Complex>>;

    struct Squeezed {
        Rows rows;
        Rows wavelet_rows; ///< The CWT that was squeezed.
        /// The row that each of its coefficients went to; past the band, the nearest.
        std::vector<std::vector<int>> destinations;
    };

    /// The rows are log_spaced_hz(band, row_count). The rest is as for Cwt.
    Wsst(Band band, int row_count, double mu, int rate_hz, std::int64_t size);

    /// At `count` evenly spaced times across `size`.
    [[nodiscard]] Squeezed forward(std::span<const float> samples, std::int64_t count);

    /// The sum over the rows: the sound at their times. It is only approximate, and holds for sound
    /// that lies a few rows inside the band.
    [[nodiscard]] static std::vector<float> inverse(const Rows& rows);

private:
    std::vector<double> centres_hz_;
    std::vector<float> edges_hz_; ///< Between neighbouring rows.
    float gain_ = 0;
    Cwt cwt_;
};

} // namespace auscult

#pragma once

#include "core/dsp/fft.h"
#include "core/dsp/signal.h"

#include <map>

namespace auscult {

/// `count` frequencies from one edge of the band to the other, in equal ratios.
[[nodiscard]] std::vector<double> log_spaced_hz(Band band, int count);

/// `count` frequencies from one edge of the band to the other, in equal steps.
[[nodiscard]] std::vector<double> evenly_spaced_hz(Band band, int count);

/// The continuous wavelet transform with an analytic Morlet wavelet, by FFT, scaled so that a sine
/// of amplitude a has magnitude a at its own frequency. It wraps around at `size`, so leave room
/// for reach_s() after the sound. One thread may use an object at a time.
class Cwt {
public:
    struct Coefficients {
        std::vector<std::vector<Complex>> rows; ///< One for each centre frequency.
        std::vector<Complex> residual;          ///< The spectrum of what the wavelets miss.
    };

    /// `mu` is a wavelet's centre frequency over its standard deviation in frequency: more is
    /// sharper in frequency and blunter in time.
    Cwt(std::vector<double> centres_hz, double mu, int rate_hz, std::int64_t size);

    /// How far to either side a wavelet reaches: four standard deviations.
    [[nodiscard]] static double reach_s(double centre_hz, double mu);

    /// Sets the sound that row() answers for.
    void load(std::span<const float> samples);

    /// The coefficients of one wavelet at `count` evenly spaced times across `size`. They are exact
    /// for any count, and a small one is cheap. The result lasts until the next call.
    std::span<const Complex> row(std::size_t index, std::int64_t count);

    /// For each of `values`, which is a row(), how fast its phase turns.
    [[nodiscard]] std::vector<float> frequencies_hz(std::size_t index,
                                                    std::span<const Complex> values);

    /// Each row has `fewest_times` values, doubled until they hold the wavelet's whole band.
    [[nodiscard]] Coefficients forward(std::span<const float> samples, std::int64_t fewest_times);

    /// Each row has a value for every sample, to within −100 dB.
    [[nodiscard]] Coefficients forward_in_full(std::span<const float> samples,
                                               int thread_count = 1);

    /// Exact: it uses the dual frame of the wavelets and the residual. An empty residual is zero.
    [[nodiscard]] std::vector<float> inverse(const Coefficients& coefficients);

private:
    /// A wavelet's gain in the bins where it is not negligible.
    struct Response {
        std::int64_t first_bin = 0;
        std::vector<float> gains;
    };

    using FftsBySize = std::map<std::int64_t, ComplexFft>;

    /// Transforms one wavelet's bins, each multiplied by `weight_of(bin)`, at `count` times.
    template <typename Weight>
    std::span<const Complex> weighted_row(std::size_t index, std::int64_t count, FftsBySize& ffts,
                                          Weight weight_of) const;

    [[nodiscard]] std::vector<Complex> full_row(std::size_t index, FftsBySize& ffts) const;
    [[nodiscard]] std::vector<Complex> residual();

    /// For each bin, the sum of the squared gains.
    const std::vector<float>& coverage();

    std::int64_t size_;
    int rate_hz_;
    std::vector<Response> responses_;
    std::vector<float> coverage_;
    RealFft fft_;
    std::vector<Complex> spectrum_;
    FftsBySize row_ffts_;
    FftsBySize row_analysers_;
};

} // namespace auscult

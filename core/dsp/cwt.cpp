#include "core/dsp/cwt.h"

#include "core/dsp/spline.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <numbers>

namespace auscult {
namespace {

constexpr double reach_deviations = 4;

/// By ratios of neighbours, which change geometrically: an exp() for each would cost more than the
/// transform.
std::vector<float> gaussian(std::int64_t count, double centre, double deviation) {
    const double variance = deviation * deviation;
    const double ratio_step = std::exp(-1 / variance);
    double ratio = std::exp((centre - 0.5) / variance);
    double value = std::exp(-centre * centre / (2 * variance));
    std::vector<float> values(count);
    for (float& each : values) {
        each = static_cast<float>(value);
        value *= ratio;
        ratio *= ratio_step;
    }
    return values;
}

/// The residual fills the coverage up to this, which keeps the inverse well conditioned.
constexpr float least_coverage = 0.1F;

float residual_gain(float coverage) {
    return std::sqrt(std::max(0.0F, least_coverage - coverage));
}

/// Calls `visit(i, (first + i) % period)` for each i below `count`, in runs that vectorise.
template <typename Visit>
void for_each_fold(std::int64_t first, std::int64_t count, std::int64_t period, Visit visit) {
    for (std::int64_t i = 0; i < count;) {
        const std::int64_t shift = (first + i) % period - i;
        for (const std::int64_t end = std::min(count, period - shift); i < end; ++i)
            visit(i, i + shift);
    }
}

} // namespace

std::vector<double> log_spaced_hz(Band band, int count) {
    std::vector<double> frequencies(count);
    for (int i = 0; i < count; ++i)
        frequencies[i] =
            band.low_hz * std::pow(band.high_hz / band.low_hz, i / std::max(count - 1.0, 1.0));
    return frequencies;
}

std::vector<double> evenly_spaced_hz(Band band, int count) {
    std::vector<double> frequencies(count);
    for (int i = 0; i < count; ++i)
        frequencies[i] = std::lerp(band.low_hz, band.high_hz, i / std::max(count - 1.0, 1.0));
    return frequencies;
}

Cwt::Cwt(std::vector<double> centres_hz, double mu, int rate_hz, std::int64_t size)
    : size_(size), rate_hz_(rate_hz), responses_(centres_hz.size()), fft_(size) {
    for (std::size_t i = 0; i < centres_hz.size(); ++i) {
        const double centre = centres_hz[i] * static_cast<double>(size) / rate_hz;
        const double deviation = centre / mu;
        const double reach = reach_deviations * deviation;
        // DC and Nyquist have no analytic form, so they are left to the residual.
        const auto first = std::max<std::int64_t>(1, std::llround(centre - reach));
        const auto last = std::min<std::int64_t>((size - 1) / 2, std::llround(centre + reach));
        responses_[i].first_bin = first;
        responses_[i].gains = gaussian(std::max<std::int64_t>(0, last - first + 1),
                                       centre - static_cast<double>(first), deviation);
    }
}

double Cwt::reach_s(double centre_hz, double mu) {
    return reach_deviations * mu / (2 * std::numbers::pi * centre_hz);
}

void Cwt::load(std::span<const float> samples) {
    const auto bins = fft_.forward(samples);
    spectrum_.assign(bins.begin(), bins.end());
    for (Complex& bin : spectrum_)
        bin /= static_cast<float>(size_);
}

template <typename Weight>
std::span<const Complex> Cwt::weighted_row(std::size_t index, std::int64_t count, FftsBySize& ffts,
                                           Weight weight_of) const {
    auto& fft = ffts.try_emplace(count, count, ComplexFft::Direction::inverse).first->second;
    const auto values = fft.values();
    std::ranges::fill(values, Complex());
    // Folding the spectrum onto `count` bins is the same as sampling the row at `count` times.
    const Response& response = responses_[index];
    for_each_fold(response.first_bin, std::ssize(response.gains), count,
                  [&](std::int64_t i, std::int64_t folded) {
                      const std::int64_t bin = response.first_bin + i;
                      values[folded] += weight_of(bin) * response.gains[i] * spectrum_[bin];
                  });
    fft.transform();
    return values;
}

std::span<const Complex> Cwt::row(std::size_t index, std::int64_t count) {
    return weighted_row(index, count, row_ffts_, [](std::int64_t) { return 2.0F; });
}

std::vector<Complex> Cwt::full_row(std::size_t index, FftsBySize& ffts) const {
    // Most wavelets fill a small part of the spectrum, so a short transform and a spline cost far
    // less than a long transform. The band must stay within a quarter of the short one.
    const auto& [first_bin, gains] = responses_[index];
    const std::int64_t peak = std::ranges::max_element(gains) - gains.begin();
    const std::int64_t least_count =
        4 * std::max({peak, std::ssize(gains) - peak, std::int64_t{4}});
    std::int64_t factor = 32;
    while (factor >= 4 && (size_ % factor != 0 || size_ / factor < least_count))
        factor /= 2;
    if (factor < 4) {
        const auto values = weighted_row(index, size_, ffts, [](std::int64_t) { return 2.0F; });
        return {values.begin(), values.end()};
    }
    const std::int64_t count = size_ / factor;
    const std::int64_t centre = first_bin + peak;
    const float cycles_per_bin = 1 / static_cast<float>(count);
    const auto coarse = weighted_row(index, count, ffts, [=](std::int64_t bin) {
        return 2 / spline_gain(cycles_per_bin * static_cast<float>(static_cast<int>(bin - centre)));
    });
    return upsample_by_spline(coarse, factor,
                              static_cast<double>(centre) / static_cast<double>(count));
}

std::vector<float> Cwt::frequencies_hz(std::size_t index, std::span<const Complex> values) {
    const auto bin_hz = static_cast<float>(rate_hz_) / static_cast<float>(size_);
    // Weighing each bin by its frequency differentiates the row.
    const auto slopes = weighted_row(index, std::ssize(values), row_ffts_, [&](std::int64_t bin) {
        return 2 * bin_hz * static_cast<float>(static_cast<int>(bin));
    });
    std::vector<float> frequencies(values.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        frequencies[i] =
            (slopes[i].real() * values[i].real() + slopes[i].imag() * values[i].imag()) /
            (power_of(values[i]) + 1e-35F);
    return frequencies;
}

const std::vector<float>& Cwt::coverage() {
    if (coverage_.empty()) {
        coverage_.resize(size_ / 2 + 1);
        for (const Response& response : responses_)
            for (std::size_t i = 0; i < response.gains.size(); ++i)
                coverage_[response.first_bin + i] += response.gains[i] * response.gains[i];
    }
    return coverage_;
}

std::vector<Complex> Cwt::residual() {
    std::vector<Complex> bins = spectrum_;
    const auto& covered = coverage();
    for (std::size_t bin = 0; bin < covered.size(); ++bin)
        bins[bin] *= residual_gain(covered[bin]);
    return bins;
}

Cwt::Coefficients Cwt::forward(std::span<const float> samples, std::int64_t fewest_times) {
    load(samples);
    Coefficients result{{}, residual()};
    for (std::size_t index = 0; index < responses_.size(); ++index) {
        std::int64_t count = fewest_times;
        while (count < std::ssize(responses_[index].gains))
            count *= 2;
        const auto values = row(index, count);
        result.rows.emplace_back(values.begin(), values.end());
    }
    return result;
}

Cwt::Coefficients Cwt::forward_in_full(std::span<const float> samples, int thread_count) {
    load(samples);
    Coefficients result{{}, residual()};
    result.rows.resize(responses_.size());
    for_each_in_parallel(thread_count, thread_count, [&](std::size_t first) {
        FftsBySize ffts;
        for (std::size_t index = first; index < responses_.size(); index += thread_count)
            result.rows[index] = full_row(index, ffts);
    });
    return result;
}

std::vector<float> Cwt::inverse(const Coefficients& coefficients) {
    std::vector<Complex> bins(size_ / 2 + 1);
    for (std::size_t index = 0; index < responses_.size(); ++index) {
        const std::int64_t count = std::ssize(coefficients.rows[index]);
        auto& fft =
            row_analysers_.try_emplace(count, count, ComplexFft::Direction::forward).first->second;
        std::ranges::copy(coefficients.rows[index], fft.values().begin());
        fft.transform();
        const Response& response = responses_[index];
        const auto values = fft.values();
        const float gain = 1 / static_cast<float>(2 * count);
        for_each_fold(response.first_bin, std::ssize(response.gains), count,
                      [&](std::int64_t i, std::int64_t folded) {
                          bins[response.first_bin + i] += gain * response.gains[i] * values[folded];
                      });
    }
    const auto& covered = coverage();
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        if (!coefficients.residual.empty())
            bins[bin] += coefficients.residual[bin] * residual_gain(covered[bin]);
        bins[bin] /= std::max(covered[bin], least_coverage);
    }
    const auto samples = fft_.inverse(bins);
    return {samples.begin(), samples.end()};
}

} // namespace auscult

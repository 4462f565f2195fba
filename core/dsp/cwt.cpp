#include "core/dsp/cwt.h"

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

/// The residual fills the coverage up to 1, which keeps the inverse well conditioned.
float residual_gain(float coverage) {
    return std::sqrt(std::max(0.0F, 1 - coverage));
}

} // namespace

std::vector<double> log_spaced_hz(Band band, int count) {
    std::vector<double> frequencies(count);
    for (int i = 0; i < count; ++i)
        frequencies[i] =
            band.low_hz * std::pow(band.high_hz / band.low_hz, i / std::max(count - 1.0, 1.0));
    return frequencies;
}

Cwt::Cwt(std::vector<double> centres_hz, double mu, int rate_hz, std::int64_t size)
    : size_(size), responses_(centres_hz.size()), fft_(size) {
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

std::span<const Complex> Cwt::row(std::size_t index, std::int64_t count) {
    auto& fft = row_ffts_.try_emplace(count, count, ComplexFft::Direction::inverse).first->second;
    const auto values = fft.values();
    std::ranges::fill(values, Complex());
    // Folding the spectrum onto `count` bins is the same as sampling the row at `count` times.
    std::int64_t bin = responses_[index].first_bin;
    std::int64_t folded = bin % count;
    for (const float gain : responses_[index].gains) {
        values[folded] += 2 * gain * spectrum_[bin++];
        folded = folded + 1 == count ? 0 : folded + 1;
    }
    fft.transform();
    return values;
}

std::vector<float> Cwt::coverage() const {
    std::vector<float> sums(size_ / 2 + 1);
    for (const Response& response : responses_)
        for (std::size_t i = 0; i < response.gains.size(); ++i)
            sums[response.first_bin + i] += response.gains[i] * response.gains[i];
    return sums;
}

Cwt::Coefficients Cwt::forward(std::span<const float> samples) {
    load(samples);
    Coefficients result{{}, spectrum_};
    for (std::size_t index = 0; index < responses_.size(); ++index) {
        const auto values = row(index, size_);
        result.rows.emplace_back(values.begin(), values.end());
    }
    const auto covered = coverage();
    for (std::size_t bin = 0; bin < covered.size(); ++bin)
        result.residual[bin] *= residual_gain(covered[bin]);
    return result;
}

std::vector<float> Cwt::inverse(const Coefficients& coefficients) {
    std::vector<Complex> bins(size_ / 2 + 1);
    ComplexFft fft(size_, ComplexFft::Direction::forward);
    for (std::size_t index = 0; index < responses_.size(); ++index) {
        std::ranges::copy(coefficients.rows[index], fft.values().begin());
        fft.transform();
        std::int64_t bin = responses_[index].first_bin;
        for (const float gain : responses_[index].gains) {
            bins[bin] += fft.values()[bin] * (gain / static_cast<float>(2 * size_));
            ++bin;
        }
    }
    const auto covered = coverage();
    for (std::size_t bin = 0; bin < bins.size(); ++bin)
        bins[bin] = (bins[bin] + coefficients.residual[bin] * residual_gain(covered[bin])) /
                    std::max(covered[bin], 1.0F);
    const auto samples = fft_.inverse(bins);
    return {samples.begin(), samples.end()};
}

} // namespace auscult

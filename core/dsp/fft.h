#pragma once

#include <complex>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

struct fftwf_plan_s;

namespace auscult {

using Complex = std::complex<float>;

/// std::norm() is slower: it may take a square root first.
[[nodiscard]] inline float power_of(Complex value) {
    return value.real() * value.real() + value.imag() * value.imag();
}

struct FftPlanDeleter {
    void operator()(fftwf_plan_s* plan) const;
};
using FftPlan = std::unique_ptr<fftwf_plan_s, FftPlanDeleter>;

/// A real transform of one size, with its buffers. One thread may use an object at a time.
/// Neither direction scales, so a round trip multiplies by the size.
class RealFft {
public:
    explicit RealFft(std::int64_t size);

    /// Pads `samples` with zeros. The result lasts until the next call.
    std::span<const Complex> forward(std::span<const float> samples);
    std::span<const float> inverse(std::span<const Complex> bins);

private:
    std::vector<float> samples_;
    std::vector<Complex> bins_;
    FftPlan forward_;
    FftPlan inverse_;
};

/// A complex transform of one size and direction, in place and unscaled. One thread at a time.
class ComplexFft {
public:
    enum class Direction { forward, inverse };

    ComplexFft(std::int64_t size, Direction direction);

    [[nodiscard]] std::span<Complex> values() { return values_; }
    void transform();

private:
    std::vector<Complex> values_;
    FftPlan plan_;
};

[[nodiscard]] std::int64_t power_of_two_at_least(std::int64_t count);

} // namespace auscult

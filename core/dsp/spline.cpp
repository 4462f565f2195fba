#include "core/dsp/spline.h"

#include "core/support/for_each_cpu.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr std::int64_t spline_taps = 6;

double quintic_spline(double x) {
    const auto ramp = [&](double knot) { return std::pow(std::max(0.0, knot - std::abs(x)), 5); };
    return (ramp(3) - 6 * ramp(2) + 15 * ramp(1)) / 120;
}

/// In real numbers: each run of `width` outputs weighs six values, and the next run moves on by
/// one.
AUSCULT_FOR_EACH_CPU void weigh_runs(const float* __restrict values, std::int64_t runs,
                                     const float* __restrict weights, std::int64_t width,
                                     float* __restrict output) {
    for (std::int64_t run = 0; run < runs; ++run)
        for (std::int64_t i = 0; i < width; ++i) {
            // Two sums, so that neither waits for the other.
            float from_real = 0;
            float from_imaginary = 0;
            for (std::int64_t tap = 0; tap < 2 * spline_taps; tap += 2) {
                from_real += values[2 * run + tap] * weights[tap * width + i];
                from_imaginary += values[2 * run + tap + 1] * weights[(tap + 1) * width + i];
            }
            output[run * width + i] = from_real + from_imaginary;
        }
}

} // namespace

std::vector<Complex> upsample_by_spline(std::span<const Complex> values, std::int64_t factor,
                                        double centre) {
    // A row for the real part of each tap's value, and one for the imaginary part.
    std::vector<Complex> weights(2 * spline_taps * factor);
    for (std::int64_t tap = 0; tap < spline_taps; ++tap)
        for (std::int64_t phase = 0; phase < factor; ++phase) {
            const double lag = static_cast<double>(phase) / static_cast<double>(factor) + 2 -
                               static_cast<double>(tap);
            const Complex weight(quintic_spline(lag) *
                                 std::polar(1.0, 2 * std::numbers::pi * centre * lag));
            weights[2 * tap * factor + phase] = weight;
            weights[(2 * tap + 1) * factor + phase] = {-weight.imag(), weight.real()};
        }
    std::vector<Complex> wrapped(values.end() - 2, values.end());
    wrapped.insert(wrapped.end(), values.begin(), values.end());
    wrapped.insert(wrapped.end(), values.begin(), values.begin() + 3);

    std::vector<Complex> result(values.size() * factor);
    weigh_runs(reinterpret_cast<const float*>(wrapped.data()), std::ssize(values),
               reinterpret_cast<const float*>(weights.data()), 2 * factor,
               reinterpret_cast<float*>(result.data()));
    return result;
}

} // namespace auscult

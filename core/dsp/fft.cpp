#include "core/dsp/fft.h"

#include <fftw3.h>

#include <algorithm>
#include <bit>
#include <mutex>

namespace auscult {
namespace {

/// FFTW has one planner for the process, and it is not thread-safe.
std::unique_lock<std::mutex> lock_planner() {
    static std::mutex planner;
    return std::unique_lock(planner);
}

fftwf_complex* as_fftw(std::vector<Complex>& values) {
    return reinterpret_cast<fftwf_complex*>(values.data());
}

} // namespace

void FftPlanDeleter::operator()(fftwf_plan_s* plan) const {
    const auto lock = lock_planner();
    fftwf_destroy_plan(plan);
}

RealFft::RealFft(std::int64_t size) : samples_(size), bins_(size / 2 + 1) {
    const auto lock = lock_planner();
    const auto n = static_cast<int>(size);
    forward_.reset(fftwf_plan_dft_r2c_1d(n, samples_.data(), as_fftw(bins_), FFTW_ESTIMATE));
    inverse_.reset(fftwf_plan_dft_c2r_1d(n, as_fftw(bins_), samples_.data(), FFTW_ESTIMATE));
}

std::span<const Complex> RealFft::forward(std::span<const float> samples) {
    const auto count = std::min(samples.size(), samples_.size());
    std::fill(std::copy_n(samples.begin(), count, samples_.begin()), samples_.end(), 0.0F);
    fftwf_execute(forward_.get());
    return bins_;
}

std::span<const float> RealFft::inverse(std::span<const Complex> bins) {
    const auto count = std::min(bins.size(), bins_.size());
    std::fill(std::copy_n(bins.begin(), count, bins_.begin()), bins_.end(), Complex());
    fftwf_execute(inverse_.get());
    return samples_;
}

ComplexFft::ComplexFft(std::int64_t size, Direction direction) : values_(size) {
    const auto lock = lock_planner();
    plan_.reset(fftwf_plan_dft_1d(static_cast<int>(size), as_fftw(values_), as_fftw(values_),
                                  direction == Direction::forward ? FFTW_FORWARD : FFTW_BACKWARD,
                                  FFTW_ESTIMATE));
}

void ComplexFft::transform() {
    fftwf_execute(plan_.get());
}

std::int64_t power_of_two_at_least(std::int64_t count) {
    return static_cast<std::int64_t>(
        std::bit_ceil(static_cast<std::uint64_t>(std::max<std::int64_t>(count, 1))));
}

} // namespace auscult

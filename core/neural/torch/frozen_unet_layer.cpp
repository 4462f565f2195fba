#include "core/neural/torch/frozen_unet_layer.h"

#include "core/support/for_each_cpu.h"

#include <algorithm>
#include <array>

namespace auscult {
namespace {

/// One block of lanes, for every group of one output row.
struct RowJob {
    struct Term {
        const float* input = nullptr;
        const float* weights = nullptr;
    };

    std::vector<Term> terms;
    std::int64_t window_values = 0;
    std::int64_t input_stride = 0;
    std::int64_t output_stride = 0;
    std::int64_t groups = 0;
    const float* biases = nullptr;
    float* output = nullptr;
    float leak = 1;
};

/// The sums of this many groups stay in registers.
template <int Lanes, int Groups>
void sum_groups(const RowJob& job, std::int64_t first) {
    std::array<std::array<float, Lanes>, Groups> sums{};
    for (const auto& [row, weights] : job.terms) {
        const float* const input = row + first * job.input_stride;
        for (std::int64_t i = 0; i < job.window_values; ++i)
#pragma GCC unroll 8
            for (int group = 0; group < Groups; ++group)
#pragma omp simd
                for (int lane = 0; lane < Lanes; ++lane)
                    sums[group][lane] +=
                        input[group * job.input_stride + i] * weights[i * Lanes + lane];
    }
#pragma GCC unroll 8
    for (int group = 0; group < Groups; ++group) {
        float* const output = job.output + (first + group) * job.output_stride;
#pragma omp simd
        for (int lane = 0; lane < Lanes; ++lane) {
            const float sum = sums[group][lane] + job.biases[lane];
            output[lane] = std::max(sum, job.leak * sum);
        }
    }
}

template <int Lanes>
void sum_all_groups(const RowJob& job) {
    constexpr int together = 64 / Lanes;
    std::int64_t first = 0;
    for (; first + together <= job.groups; first += together)
        sum_groups<Lanes, together>(job, first);
    for (; first < job.groups; ++first)
        sum_groups<Lanes, 1>(job, first);
}

AUSCULT_FOR_EACH_CPU void sum_row(const RowJob& job, std::int64_t lanes) {
    lanes == 8 ? sum_all_groups<8>(job) : sum_all_groups<16>(job);
}

std::int64_t length_after(UNetStep step, std::int64_t length) {
    if (step == UNetStep::output)
        return length;
    return step == UNetStep::down ? length / 2 : 2 * length;
}

} // namespace

FrozenUNetLayer::FrozenUNetLayer(UNetStep step, std::span<const float> weight,
                                 std::span<const float> bias, std::int64_t source_count)
    : step_(step), side_(step == UNetStep::output ? 4 : 5),
      source_channels_(std::ssize(weight) / (side_ * side_ * std::ssize(bias) * source_count)),
      channels_(std::ssize(bias)),
      group_pixels_(std::max<std::int64_t>(step == UNetStep::up ? 2 : 1, 8 / channels_)),
      lanes_(std::min<std::int64_t>(16, group_pixels_ * channels_)) {
    std::int64_t last_origin = 0;
    for (std::int64_t pixel = 0; pixel < group_pixels_; ++pixel) {
        biases_.insert(biases_.end(), bias.begin(), bias.end());
        for (std::int64_t tap = 0; tap < side_; ++tap) {
            first_origin_ = std::min(first_origin_, origin(pixel, tap).value_or(0));
            last_origin = std::max(last_origin, origin(pixel, tap).value_or(0));
        }
    }
    window_values_ = (last_origin - first_origin_ + 1) * source_channels_;
    fill_weights(weight, source_count);
}

std::optional<std::int64_t> FrozenUNetLayer::origin(std::int64_t position, std::int64_t tap) const {
    if (step_ == UNetStep::down)
        return 2 * position + tap - 2;
    if (step_ == UNetStep::output)
        return position + 2 * tap - 3;
    if ((position - tap) % 2 != 0)
        return std::nullopt;
    return (position + 2 - tap) / 2;
}

void FrozenUNetLayer::fill_weights(std::span<const float> weight, std::int64_t source_count) {
    const std::int64_t inputs = source_count * source_channels_;
    const std::int64_t group_values = std::ssize(biases_);
    weights_.resize(source_count * side_ * group_values * window_values_);
    for (std::int64_t value = 0; value < group_values; ++value)
        for (std::int64_t in = 0; in < inputs; ++in) {
            const std::int64_t out = value % channels_;
            const std::int64_t pair =
                step_ == UNetStep::up ? in * channels_ + out : out * inputs + in;
            for (std::int64_t tap = 0; tap < side_ * side_; ++tap) {
                const auto from = origin(value / channels_, tap % side_);
                if (!from)
                    continue;
                const std::int64_t term = in / source_channels_ * side_ + tap / side_;
                const std::int64_t block = (term * group_values + value) / lanes_;
                const std::int64_t read =
                    (*from - first_origin_) * source_channels_ + in % source_channels_;
                weights_[(block * window_values_ + read) * lanes_ + value % lanes_] =
                    weight[pair * side_ * side_ + tap];
            }
        }
}

PaddedImage FrozenUNetLayer::apply(std::span<const PaddedImage* const> sources, float leak) const {
    const PaddedImage& first = *sources.front();
    PaddedImage result(length_after(step_, first.rows()), length_after(step_, first.columns()),
                       channels_);
    RowJob job;
    job.window_values = window_values_;
    job.groups = result.columns() / group_pixels_;
    job.input_stride = first.columns() / job.groups * source_channels_;
    job.output_stride = std::ssize(biases_);
    job.leak = leak;
    for (std::int64_t lane = 0; lane < job.output_stride; lane += lanes_)
        for (std::int64_t row = 0; row < result.rows(); ++row) {
            job.terms.clear();
            for (std::int64_t term = 0; term < std::ssize(sources) * side_; ++term)
                if (const auto from = origin(row, term % side_).value_or(-1);
                    from >= 0 && from < first.rows())
                    job.terms.push_back(
                        {sources[term / side_]->row(from) + first_origin_ * source_channels_,
                         &weights_[(term * job.output_stride + lane) * window_values_]});
            job.biases = &biases_[lane];
            job.output = result.row(row) + lane;
            sum_row(job, lanes_);
        }
    return result;
}

} // namespace auscult

#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace auscult {

/// Reads sound between its samples, by windowed-sinc interpolation. It keeps no history and does
/// not allocate while reading, so an audio callback can jump anywhere with it.
class SincReader {
public:
    SincReader();

    /// How many samples at() looks to either side.
    [[nodiscard]] static double reach(double step);

    /// `step` is how many samples lie between one read and the next. Above 1, the band is narrowed
    /// to match, so that nothing aliases. Outside the samples is silence.
    [[nodiscard]] float at(std::span<const float> samples, double position, double step) const;

    /// at() for the positions 0, step, 2 step and so on, each rounded to 1/128 of a sample, which
    /// is several times faster.
    [[nodiscard]] std::vector<float> read_evenly(std::span<const float> samples, double step,
                                                 std::int64_t count) const;

private:
    std::vector<float> half_kernel_;
};

} // namespace auscult

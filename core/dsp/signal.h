#pragma once

#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

namespace auscult {

struct TimeSpan {
    double start_s = 0;
    double end_s = 0;

    [[nodiscard]] double seconds() const { return end_s - start_s; }
    [[nodiscard]] bool empty() const { return end_s <= start_s; }
    [[nodiscard]] bool contains(double time_s) const { return time_s >= start_s && time_s < end_s; }
    [[nodiscard]] TimeSpan moved_by(double shift_s) const {
        return {start_s + shift_s, end_s + shift_s};
    }
    bool operator==(const TimeSpan&) const = default;
};

/// One channel of sound. Full scale is ±1.
struct Signal {
    std::vector<float> samples;
    int rate_hz = 0;

    [[nodiscard]] std::int64_t size() const { return std::ssize(samples); }
    [[nodiscard]] double seconds() const { return static_cast<double>(size()) / rate_hz; }
    [[nodiscard]] std::int64_t index_at(double time_s) const {
        return std::llround(time_s * rate_hz);
    }
    /// Zeros stand in before the start and after the end.
    [[nodiscard]] Signal slice(TimeSpan span) const;
};

struct Band {
    double low_hz = 0;
    double high_hz = 0;

    bool operator==(const Band&) const = default;
};

/// `count` samples from `first` on; zeros stand in before the start and after the end.
[[nodiscard]] std::vector<float> padded_slice(std::span<const float> samples, std::int64_t first,
                                              std::int64_t count);

void scale(std::span<float> samples, double gain);

/// Adds `gain` times `source` to `target`, as far as both reach.
void add_scaled(std::span<float> target, std::span<const float> source, double gain);

void remove_offset(std::span<float> samples);

} // namespace auscult

#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

namespace auscult {

/// Seeded draws. The distributions are spelled out because the standard library's differ from one
/// implementation to the next.
class Random {
public:
    /// Each `stream` of a seed is an independent sequence.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) {
        std::seed_seq sequence{seed, seed >> 32U, stream, stream >> 32U};
        engine_.seed(sequence);
    }

    double uniform(double low = 0, double high = 1) {
        return low + (high - low) * std::ldexp(static_cast<double>(engine_() >> 11U), -53);
    }

    double log_uniform(double low, double high) {
        return std::exp(uniform(std::log(low), std::log(high)));
    }

    double normal() {
        const double radius = std::sqrt(-2 * std::log(1 - uniform()));
        return radius * std::cos(uniform(0, 2 * std::numbers::pi));
    }

    bool chance(double probability) { return uniform() < probability; }

    /// From 0 to `count` - 1.
    std::int64_t below(std::int64_t count) { return static_cast<std::int64_t>(engine_() % count); }

    template <typename Container>
    const auto& pick(const Container& choices) {
        return choices[below(std::ssize(choices))];
    }

    template <typename Container>
    void shuffle(Container& items) {
        for (auto count = std::ssize(items); count > 1; --count)
            std::iter_swap(items.begin() + count - 1, items.begin() + below(count));
    }

private:
    std::mt19937_64 engine_;
};

} // namespace auscult

#pragma once

#include "core/research/corpus/clip_bank.h"

namespace auscult {

/// An excerpt as another chest and another stethoscope might have given it.
[[nodiscard]] std::vector<float> varied_excerpt(const Signal& source, std::int64_t count,
                                                double speed, Random& random);

/// Noises in set proportions, varied and sometimes two at once.
class NoisePalette {
public:
    explicit NoisePalette(int rate_hz) : rate_hz_(rate_hz) {}

    void add(double share, const std::vector<IndexEntry>& entries) {
        pool_.add(share, entries, rate_hz_);
    }
    void add(double share, ClipBank bank) { pool_.add(share, std::move(bank)); }
    /// With the slopes of coloured_noise().
    void add_coloured(double share, const std::vector<double>& slopes);

    [[nodiscard]] bool empty() const { return pool_.empty(); }
    [[nodiscard]] std::vector<float> draw(std::int64_t count, Random& random) const;
    [[nodiscard]] std::vector<float> draw_one(std::int64_t count, Random& random) const;

private:
    int rate_hz_;
    ClipPool pool_;
};

} // namespace auscult

#include "core/dsp/wsst.h"

#include <algorithm>

namespace auscult {

Wsst::Wsst(Band band, int row_count, double mu, int rate_hz, std::int64_t size)
    : centres_hz_(log_spaced_hz(band, row_count)), cwt_(centres_hz_, mu, rate_hz, size) {
    for (int row = 1; row < row_count; ++row)
        edges_hz_.push_back(static_cast<float>(std::sqrt(centres_hz_[row - 1] * centres_hz_[row])));
    // What all the wavelets together make of one sine.
    const double ratio = centres_hz_[1] / centres_hz_[0];
    double total = 0;
    for (int row = -row_count; row <= row_count; ++row)
        if (const double deviations = mu * (std::pow(ratio, row) - 1); std::abs(deviations) < 5)
            total += std::exp(-deviations * deviations / 2);
    gain_ = static_cast<float>(1 / total);
}

Wsst::Squeezed Wsst::forward(std::span<const float> samples, std::int64_t count) {
    const auto last_row = static_cast<int>(edges_hz_.size());
    Squeezed result{Rows(centres_hz_.size(), std::vector<Complex>(count)), {}, {}};
    cwt_.load(samples);
    for (int row = 0; row <= last_row; ++row) {
        const auto fresh = cwt_.row(row, count);
        const auto& values = result.wavelet_rows.emplace_back(fresh.begin(), fresh.end());
        const std::vector<float> frequencies_hz = cwt_.frequencies_hz(row, values);
        auto& destinations = result.destinations.emplace_back(count);
        int to = row; // the frequency moves slowly, so the search starts from the last answer
        for (std::int64_t time = 0; time < count; ++time) {
            while (to < last_row && frequencies_hz[time] > edges_hz_[to])
                ++to;
            while (to > 0 && frequencies_hz[time] < edges_hz_[to - 1])
                --to;
            destinations[time] = to;
            result.rows[to][time] += gain_ * values[time];
        }
    }
    return result;
}

std::vector<float> Wsst::inverse(const Rows& rows) {
    std::vector<float> samples(rows.front().size());
    for (const auto& row : rows)
        for (std::size_t time = 0; time < row.size(); ++time)
            samples[time] += row[time].real();
    return samples;
}

} // namespace auscult

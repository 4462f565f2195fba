#include "core/dsp/butterworth.h"

#include <algorithm>
#include <numbers>

namespace auscult {

Butterworth::Butterworth(Band band, int order, int rate_hz) {
    const auto is_edge = [&](double hz) { return hz > 0 && hz < 0.49 * rate_hz; };
    if (is_edge(band.low_hz))
        add_sections(Pass::high, band.low_hz / rate_hz, order);
    if (is_edge(band.high_hz))
        add_sections(Pass::low, band.high_hz / rate_hz, order);
}

void Butterworth::add_sections(Pass pass, double cycles_per_sample, int order) {
    const double k = std::tan(std::numbers::pi * cycles_per_sample);
    const double sign = pass == Pass::low ? 1 : -1;
    for (int pair = 0; pair < order / 2; ++pair) {
        const double damping = 2 * std::sin(std::numbers::pi * (2 * pair + 1) / (2 * order));
        const double a0 = 1 + damping * k + k * k;
        const double b0 = (pass == Pass::low ? k * k : 1) / a0;
        sections_.push_back(
            {b0, 2 * sign * b0, b0, 2 * (k * k - 1) / a0, (1 - damping * k + k * k) / a0});
    }
    if (order % 2 == 1) {
        const double b0 = (pass == Pass::low ? k : 1) / (1 + k);
        sections_.push_back({b0, sign * b0, 0, (k - 1) / (1 + k), 0});
    }
    settling_samples_ =
        std::max<std::int64_t>(settling_samples_, std::llround(2 * order / cycles_per_sample));
}

void Butterworth::apply(std::span<float> samples) const {
    // Two at a time, since one alone leaves the processor waiting for its last result.
    std::span rest(sections_);
    for (; rest.size() >= 2; rest = rest.subspan(2)) {
        Biquad first = rest[0];
        Biquad second = rest[1];
        for (float& sample : samples)
            sample = static_cast<float>(second.next(static_cast<float>(first.next(sample))));
    }
    for (Biquad section : rest)
        for (float& sample : samples)
            sample = static_cast<float>(section.next(sample));
}

std::vector<float> Butterworth::zero_phase(std::span<const float> samples) const {
    if (samples.empty())
        return {};
    // Continuing each end by its point reflection leaves no step for the filter to ring on.
    const std::int64_t last = std::ssize(samples) - 1;
    const std::int64_t margin = settling_samples_;
    std::vector<float> padded = padded_slice(samples, -margin, last + 1 + 2 * margin);
    for (std::int64_t i = 1; i <= margin; ++i) {
        const std::int64_t mirrored = std::min(i, last);
        padded[margin - i] = 2 * samples.front() - samples[mirrored];
        padded[margin + last + i] = 2 * samples.back() - samples[last - mirrored];
    }
    for (int direction = 0; direction < 2; ++direction) {
        apply(padded);
        std::ranges::reverse(padded);
    }
    padded.erase(padded.begin(), padded.begin() + margin);
    padded.resize(samples.size());
    return padded;
}

} // namespace auscult

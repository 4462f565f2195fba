#pragma once

#include "core/dsp/biquad.h"
#include "core/dsp/signal.h"

namespace auscult {

/// A Butterworth filter as a chain of second-order sections.
class Butterworth {
public:
    /// A high-pass at the low edge and a low-pass at the high edge, each of `order`. An edge at
    /// 0 Hz, or from 98% of Nyquist up, is left open.
    Butterworth(Band band, int order, int rate_hz);

    /// Filters forwards from rest, which delays the sound as a physical filter would.
    void apply(std::span<float> samples) const;

    /// Filters forwards and backwards: no delay, and twice the attenuation in dB.
    [[nodiscard]] std::vector<float> zero_phase(std::span<const float> samples) const;

    /// At rest, for filtering sound as it arrives.
    [[nodiscard]] const std::vector<Biquad>& sections() const { return sections_; }

private:
    enum class Pass { low, high };

    void add_sections(Pass pass, double cycles_per_sample, int order);

    std::vector<Biquad> sections_;
    std::int64_t settling_samples_ = 0;
};

} // namespace auscult

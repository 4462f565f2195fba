#include "core/dsp/frequency_shifter.h"

#include <algorithm>
#include <utility>

namespace auscult {
namespace {

std::array<Biquad, 4> all_pass_with(const std::array<double, 4>& poles) {
    std::array<Biquad, 4> sections;
    std::ranges::transform(poles, sections.begin(), [](double pole) {
        return Biquad{pole * pole, 0, -1, 0, -pole * pole};
    });
    return sections;
}

} // namespace

// The poles are those of Olli Niemitalo's Hilbert pair.
FrequencyShifter::FrequencyShifter(double shift_hz, int rate_hz)
    : leading_(all_pass_with({0.4021921162, 0.8561710882, 0.9722909546, 0.9952884791})),
      lagging_(all_pass_with({0.6923878, 0.9360654323, 0.9882295227, 0.9987488453})),
      turns_per_sample_(shift_hz / rate_hz) {}

double FrequencyShifter::next(double sample) {
    const auto through = [sample](AllPass& sections) {
        double value = sample;
        for (Biquad& section : sections)
            value = section.next(value);
        return value;
    };
    const double quadrature = std::exchange(lagged_, through(lagging_));
    turns_ = std::fmod(turns_ + turns_per_sample_, 1.0);
    const double angle = 2 * std::numbers::pi * turns_;
    return through(leading_) * std::cos(angle) - quadrature * std::sin(angle);
}

} // namespace auscult

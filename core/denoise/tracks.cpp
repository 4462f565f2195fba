#include "core/denoise/tracks.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

std::pair<double, double> gains_of(Track track, double strength) {
    if (track == Track::original)
        return {1, 0};
    return track == Track::denoised ? std::pair(1 - strength, strength)
                                    : std::pair(strength, -strength);
}

Tracks::Tracks(std::shared_ptr<const Signal> original, Signal output)
    : original_(std::move(original)), output_(std::make_shared<const Signal>(std::move(output))),
      loudness_(*original_, *output_) {}

Tracks::Tracks(std::shared_ptr<const Signal> original, Signal output, std::int64_t part_start)
    : original_(std::move(original)), output_(std::make_shared<const Signal>(std::move(output))),
      part_start_(part_start) {}

TimeSpan Tracks::denoised_part() const {
    if (!part_start_)
        return {};
    const double start_s = static_cast<double>(*part_start_) / original_->rate_hz;
    return {start_s, start_s + output_->seconds()};
}

Mix Tracks::mix(Track track, double strength) const {
    const auto [original_gain, output_gain] = gains_of(track, output_ ? strength : 0);
    return {original_, output_, original_gain, output_gain, part_start_};
}

double Tracks::matching_gain(double strength) const {
    const double most = db_to_amplitude(most_matching_db);
    const double denoised = loudness_.of_mix(1 - strength, strength);
    return denoised > 0 ? std::clamp(loudness_.of_mix(1, 0) / denoised, 1 / most, most) : 1;
}

} // namespace auscult

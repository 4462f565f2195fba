#include "core/denoise/tracks.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

Tracks::Tracks(std::shared_ptr<const Signal> original, Signal output)
    : original_(std::move(original)), output_(std::make_shared<const Signal>(std::move(output))),
      loudness_(*original_, *output_) {}

Mix Tracks::mix(Track track, double strength) const {
    const double wet = output_ ? strength : 0;
    switch (track) {
    case Track::denoised:
        return {original_, output_, 1 - wet, wet};
    case Track::removed:
        return {original_, output_, wet, -wet};
    case Track::original:
        break;
    }
    return {original_, output_, 1, 0};
}

double Tracks::matching_gain(double strength) const {
    const double most = db_to_amplitude(most_matching_db);
    const double denoised = loudness_.of_mix(1 - strength, strength);
    return denoised > 0 ? std::clamp(loudness_.of_mix(1, 0) / denoised, 1 / most, most) : 1;
}

} // namespace auscult

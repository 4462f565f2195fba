#include "core/denoise/auto_denoiser.h"

#include "core/denoise/deep_filter_features.h"
#include "core/denoise/steady_tones.h"

namespace auscult {

void AutoDenoiser::denoise_frames(Array& frames, Organ organ) const {
    // The errors of grids that are a part of a hop apart differ, and partly cancel.
    const std::int64_t grids = is_bedside_ ? 2 : 4;
    FrameTransform transform(rate_hz);
    const std::int64_t hop = transform.hop_samples();
    const std::int64_t count = (frames.shape[1] + hop - 1) / hop + 2;
    const auto lead_of = [&](std::int64_t grid) { return grid * hop / grids; };

    Array input = blank_features(grids, count);
    for (std::int64_t i = 0; i < frames.shape[0]; ++i) {
        const std::span<float> sound = frames.item(i);
        if (is_bedside_) // the network alone leaves much of a tone that is as low as the organ
            remove_steady_tones(sound, rate_hz);
        for (std::int64_t grid = 0; grid < grids; ++grid)
            write_offline_features(transform.analyse(sound, -lead_of(grid), count), organ,
                                   input.item(grid));
        const Array answers = network_->run(input);
        std::ranges::fill(sound, 0);
        for (std::int64_t grid = 0; grid < grids; ++grid) {
            std::vector<float> clean((count + 1) * hop);
            for (std::int64_t t = 0; t < count; ++t)
                transform.add_sound(answered_spectrum(answers.item(grid), t),
                                    std::span(clean).subspan(t * hop));
            add_scaled(sound, std::span(clean).subspan(hop + lead_of(grid)),
                       1 / static_cast<double>(grids));
        }
    }
}

} // namespace auscult

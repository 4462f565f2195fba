#include "core/analysis/window_scan.h"

#include "core/analysis/low_end.h"
#include "core/analysis/sound_image.h"
#include "core/dsp/fir.h"
#include "core/dsp/framing.h"
#include "core/dsp/resample.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace auscult {

LogitTracks scan_windows(const Network& network, std::size_t outputs, const Signal& signal,
                         Organ band_of, Progress& progress) {
    constexpr std::int64_t batch_windows = 16;
    constexpr std::int64_t window_steps = SoundImager::steps;
    Signal sound = resample_centred(signal, SoundImager::rate_hz);
    if (band_of == Organ::lung)
        sound.samples = with_standard_low_end(sound.samples);
    const std::int64_t steps =
        (sound.size() + SoundImager::step_samples - 1) / SoundImager::step_samples;
    const auto starts = frame_starts(steps, window_steps, window_steps / 2);
    std::vector<CrossFade> fades(outputs, CrossFade(steps, window_steps));
    SoundImager imager(band_of);

    for (std::int64_t first = 0; steps > 0 && first < std::ssize(starts); first += batch_windows) {
        progress.report(static_cast<double>(first) / static_cast<double>(starts.size()));
        const auto count = std::min<std::int64_t>(batch_windows, std::ssize(starts) - first);
        Array images = SoundImager::blank_images(count);
        for (std::int64_t i = 0; i < count; ++i)
            imager.draw(mirrored_slice(sound.samples, starts[first + i] * SoundImager::step_samples,
                                       SoundImager::window_samples),
                        images.item(i));
        const Array logits = network.run(images);
        if (logits.item(0).size() != outputs * window_steps)
            throw Error(Text::tr("the weights are those of another kind of network"));
        for (std::int64_t i = 0; i < count; ++i)
            for (std::size_t output = 0; output < outputs; ++output)
                fades[output].add(logits.item(i).subspan(output * window_steps, window_steps),
                                  starts[first + i]);
    }

    LogitTracks tracks;
    for (CrossFade& fade : fades)
        tracks.push_back(fade.result());
    return tracks;
}

} // namespace auscult

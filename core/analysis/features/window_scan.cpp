#include "core/analysis/features/window_scan.h"

#include "core/analysis/features/low_end.h"
#include "core/analysis/features/source_image.h"
#include "core/dsp/fir.h"
#include "core/dsp/framing.h"
#include "core/dsp/resample.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {
namespace {

std::int64_t step_count_of(std::span<const float> sound) {
    return (std::ssize(sound) + SoundImager::step_samples - 1) / SoundImager::step_samples;
}

/// Appends the sound's logits to `tracks`.
template <typename Imager>
void scan_piece(const Network& network, Imager& imager, std::span<const float> sound,
                LogitTracks& tracks, Progress& progress) {
    const auto draw = [&](std::int64_t first) {
        Array image = Imager::blank_images(1);
        imager.draw(
            mirrored_slice(sound, first * SoundImager::step_samples, Imager::window_samples),
            image.values);
        image.shape.erase(image.shape.begin());
        return image;
    };
    const LogitTracks own = run_in_windows(
        network, {tracks.size(), step_count_of(sound), Imager::steps}, draw, progress);
    for (std::size_t output = 0; output < tracks.size(); ++output)
        std::ranges::copy(own[output], std::back_inserter(tracks[output]));
}

} // namespace

LogitTracks run_in_windows(const Network& network, WindowPlan plan,
                           const std::function<Array(std::int64_t)>& draw, Progress& progress) {
    constexpr std::int64_t batch_windows = 16;
    const auto [outputs, steps, window_steps] = plan;
    const auto starts = frame_starts(steps, window_steps, window_steps / 2);
    std::vector<CrossFade> fades(outputs, CrossFade(steps, window_steps));
    for (std::int64_t first = 0; steps > 0 && first < std::ssize(starts); first += batch_windows) {
        progress.report(static_cast<double>(first) / static_cast<double>(starts.size()));
        const auto count = std::min<std::int64_t>(batch_windows, std::ssize(starts) - first);
        Array images;
        for (std::int64_t i = 0; i < count; ++i) {
            const Array image = draw(starts[first + i]);
            images.shape = image.shape;
            images.values.insert(images.values.end(), image.values.begin(), image.values.end());
        }
        images.shape.insert(images.shape.begin(), count);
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
        tracks.push_back(std::move(fade).result());
    return tracks;
}

void softmax_across(LogitTracks& tracks) {
    for (std::size_t step = 0; step < tracks.front().size(); ++step) {
        float highest = tracks.front()[step];
        for (const auto& track : tracks)
            highest = std::max(highest, track[step]);
        float total = 0;
        for (auto& track : tracks)
            total += track[step] = std::exp(track[step] - highest);
        for (auto& track : tracks)
            track[step] /= total;
    }
}

LogitTracks scan_windows(const Network& network, std::size_t outputs, const Signal& signal,
                         Organ band_of, Progress& progress, std::span<const double> cuts_s) {
    const Signal sound = resample_centred(signal, SoundImager::rate_hz);
    const auto total = static_cast<double>(sound.size());
    SoundImager imager(band_of);
    LogitTracks tracks(outputs);
    std::int64_t first = 0;
    for (std::size_t cut = 0; first < sound.size(); ++cut) {
        const std::int64_t wanted =
            cut < cuts_s.size()
                ? std::llround(cuts_s[cut] / SoundImager::step_s) * SoundImager::step_samples
                : sound.size();
        // A cut at the recording's very end would leave a piece of a few samples.
        const std::int64_t end =
            wanted > sound.size() - SoundImager::step_samples ? sound.size() : wanted;
        if (end <= first)
            continue;
        const auto piece = std::span(sound.samples).subspan(first, end - first);
        Progress part =
            progress.part(static_cast<double>(first) / total, static_cast<double>(end) / total);
        if (band_of == Organ::lung)
            scan_piece(network, imager, with_standard_low_end(piece), tracks, part);
        else
            scan_piece(network, imager, piece, tracks, part);
        first = end;
    }
    return tracks;
}

LogitTracks scan_whole_band(const Network& network, std::size_t outputs, const Signal& signal,
                            Progress& progress) {
    SourceImager imager;
    LogitTracks tracks(outputs);
    scan_piece(network, imager, resample_centred(signal, SoundImager::rate_hz).samples, tracks,
               progress);
    return tracks;
}

} // namespace auscult

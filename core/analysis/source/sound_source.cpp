#include "core/analysis/source/sound_source.h"

#include "core/analysis/features/sound_image.h"
#include "core/analysis/features/window_scan.h"
#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

SourceProbabilities SourceTimeline::mean_in(TimeSpan span) const {
    const auto first = std::max(std::llround(span.start_s / step_s), 0LL);
    const auto end = std::min<long long>(std::max(std::llround(span.end_s / step_s), first + 1),
                                         std::ssize(steps));
    SourceProbabilities odds;
    for (auto step = first; step < end; ++step)
        add_scaled(odds.probabilities, steps[step].probabilities,
                   1 / static_cast<double>(end - first));
    return odds;
}

SourceProbabilities SourceTimeline::mean_around(std::size_t step, double length_s) const {
    const double middle_s = (static_cast<double>(step) + 0.5) * step_s;
    return mean_in({middle_s - length_s / 2, middle_s + length_s / 2});
}

SourceClassifier::SourceClassifier(const ModelStore& models)
    : SourceClassifier(models.network(source_model_id),
                       models.metadata(source_model_id, "architecture")) {}

SourceClassifier::SourceClassifier(std::shared_ptr<const Network> network,
                                   const std::string& architecture)
    : network_(std::move(network)), hears_whole_band_(architecture != "source-compact") {}

SourceTimeline SourceClassifier::classify(const Signal& signal, Progress& progress) const {
    LogitTracks tracks =
        hears_whole_band_
            ? scan_whole_band(*network_, SourceProbabilities::count, signal, progress)
            : scan_windows(*network_, SourceProbabilities::count, signal, Organ::lung, progress);
    if (!hears_whole_band_) // Such weights learned to answer for a window, not for a step.
        for (std::vector<float>& track : tracks)
            track = moving_mean(track, SoundImager::steps / 2);
    softmax_across(tracks);
    SourceTimeline timeline{std::vector<SourceProbabilities>(tracks.front().size()),
                            SoundImager::step_s, signal.seconds()};
    for (std::size_t step = 0; step < timeline.steps.size(); ++step)
        for (std::size_t source = 0; source < SourceProbabilities::count; ++source)
            timeline.steps[step].probabilities[source] = tracks[source][step];
    return timeline;
}

} // namespace auscult

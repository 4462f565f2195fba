#include "core/analysis/sound_source.h"

#include "core/analysis/heart_likeness.h"
#include "core/analysis/sound_image.h"
#include "core/dsp/framing.h"
#include "core/dsp/levels.h"

#include <numeric>

namespace auscult {

SourceOdds judge_source(const Network& network, const Signal& signal, Progress& progress) {
    const LogitTracks tracks =
        scan_windows(network, SourceOdds::count, signal, Organ::lung, progress);
    const std::int64_t steps = std::ssize(tracks.front());
    const auto starts = frame_starts(steps, SoundImager::steps, SoundImager::steps / 2);
    SourceOdds odds;
    // Each window has one vote, so that a few words at the start do not outweigh the breaths.
    for (const std::int64_t start : starts) {
        const std::int64_t length = std::min<std::int64_t>(SoundImager::steps, steps - start);
        std::array<double, SourceOdds::count> vote{};
        for (std::size_t source = 0; source < vote.size(); ++source)
            vote[source] = std::exp(mean(std::span(tracks[source]).subspan(start, length)));
        const double total = std::accumulate(vote.begin(), vote.end(), 0.0);
        for (std::size_t source = 0; source < vote.size(); ++source)
            odds.probabilities[source] += vote[source] / total / static_cast<double>(starts.size());
    }
    return odds;
}

SourceOdds guess_source(const ModelStore& models, const Signal& signal, Progress& progress) {
    const std::int64_t count = std::min(signal.size(), signal.index_at(30));
    const Signal middle{padded_slice(signal.samples, (signal.size() - count) / 2, count),
                        signal.rate_hz};
    SourceOdds odds = judge_source(*models.network(source_model_id), middle, progress);
    // The network is deaf to the lows, where some stethoscopes put nearly all of a heart.
    double& lung = odds.probabilities[static_cast<std::size_t>(SoundSource::lung)];
    double& heart = odds.probabilities[static_cast<std::size_t>(SoundSource::heart)];
    const double chest = lung + heart;
    const double weighted = heart * std::exp(heart_likeness(middle));
    heart = chest > 0 ? chest * weighted / (weighted + lung) : 0;
    lung = chest - heart;
    return odds;
}

} // namespace auscult

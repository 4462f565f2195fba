#include "core/analysis/source/organ_guess.h"

#include "core/analysis/features/runs.h"

namespace auscult {
namespace {

// Chosen on the validation recordings.
constexpr double doubtful_share = 0.7;
constexpr double sure_of_organ = 0.75;
constexpr double plain_share = 0.93;
/// Longer than a held breath, in which a lung recording holds only the heart.
constexpr double shortest_visit_s = 5;

std::optional<OrganChange> first_change(const SourceTimeline& sources) {
    const auto hearts = stretches_plainly_of(Organ::heart, sources);
    const auto lungs = stretches_plainly_of(Organ::lung, sources);
    if (hearts.empty() || lungs.empty())
        return std::nullopt;
    return hearts.front().start_s < lungs.front().start_s
               ? OrganChange{lungs.front().start_s, Organ::lung}
               : OrganChange{hearts.front().start_s, Organ::heart};
}

} // namespace

std::vector<TimeSpan> stretches_plainly_of(Organ organ, const SourceTimeline& sources) {
    auto runs = runs_where(sources.steps.size(), sources.step_s, sources.duration_s, 1,
                           [&](std::size_t step) {
                               const SourceProbabilities odds = sources.mean_around(step, 0.5);
                               return odds.of_chest() >= 0.5 && odds.share_of(organ) >= 0.5;
                           });
    std::erase_if(runs, [&](const TimeSpan& run) {
        return run.seconds() < shortest_visit_s ||
               sources.mean_in(run).share_of(organ) < plain_share;
    });
    return runs;
}

OrganGuess guess_organ(const SourceTimeline& sources) {
    if (sources.duration_s < 1) // Nothing repeats within so short a sound.
        return {};
    const SourceProbabilities odds = sources.mean();
    if (odds.of_chest() < 0.02) // The shares of so little say nothing.
        return {};
    OrganGuess guess{odds.share_of(Organ::heart) >= 0.5 ? Organ::heart : Organ::lung};
    guess.change = first_change(sources);
    guess.is_in_doubt =
        guess.change || (odds.of_chest() >= 0.2 && odds.share_of(guess.organ) < doubtful_share);
    guess.is_sure = !guess.is_in_doubt && odds.of(source_of(guess.organ)) >= sure_of_organ;
    return guess;
}

OrganGuess guess_organ(const ModelStore& models, const Signal& signal, Progress& progress) {
    return guess_organ(SourceClassifier(models).classify(signal, progress));
}

} // namespace auscult

#include "core/research/evaluation/beat_scores.h"

#include <algorithm>

namespace auscult {

void BeatScores::add(std::span<const HeartPhase> labelled, std::span<const HeartPhase> found) {
    const auto middle_s = [](const HeartPhase& phase) {
        return (phase.span.start_s + phase.span.end_s) / 2;
    };
    std::vector<HeartPhase> counted;
    std::ranges::copy_if(found, std::back_inserter(counted), [&](const HeartPhase& sound) {
        return sound.is_sound() && std::ranges::any_of(labelled, [&](const HeartPhase& known) {
                   return known.span.contains(middle_s(sound));
               });
    });
    total_ += static_cast<int>(counted.size());
    for (const HeartPhase& truth : labelled) {
        const auto matches = [&](const HeartPhase& sound) {
            return sound.state == truth.state &&
                   std::abs(middle_s(sound) - middle_s(truth)) <= 0.06;
        };
        total_ += truth.is_sound() ? 1 : 0;
        hits_ += std::ranges::any_of(counted, matches) ? 1 : 0;
    }
}

} // namespace auscult

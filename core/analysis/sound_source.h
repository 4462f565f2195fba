#pragma once

#include "core/analysis/window_scan.h"
#include "core/neural/model_store.h"

#include <algorithm>
#include <array>

namespace auscult {

/// In the order of the network's outputs. `poor` is a chest recording too faint or disturbed to
/// use.
enum class SoundSource { lung, heart, speech, noise, poor };

/// The probability of each source. They sum to 1.
struct SourceOdds {
    static constexpr std::size_t count = 5;
    std::array<double, count> probabilities{};

    [[nodiscard]] double of(SoundSource source) const {
        return probabilities[static_cast<std::size_t>(source)];
    }

    /// The likelier of the two, whatever else it may be.
    [[nodiscard]] Organ organ() const {
        return of(SoundSource::heart) >= of(SoundSource::lung) ? Organ::heart : Organ::lung;
    }

    /// Whether it is clear enough to act on while the stethoscope may still be on the table.
    [[nodiscard]] bool is_surely_an_organ() const {
        return std::max(of(SoundSource::heart), of(SoundSource::lung)) >= 0.8;
    }
};

inline constexpr auto source_model_id = "source";

/// What a recording mostly holds. It is judged above 120 Hz, so that the answer is the same for a
/// stethoscope's raw output and a high-passed copy.
[[nodiscard]] SourceOdds judge_source(const Network& network, const Signal& signal,
                                      Progress& progress);

/// As judge_source(), on at most the middle half minute, which is enough to tell the organ.
[[nodiscard]] SourceOdds guess_source(const ModelStore& models, const Signal& signal,
                                      Progress& progress);

} // namespace auscult

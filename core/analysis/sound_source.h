#pragma once

#include "core/analysis/window_scan.h"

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
};

inline constexpr auto source_model_id = "source";

/// What a recording mostly holds. It is judged above 120 Hz, so that the answer is the same for a
/// stethoscope's raw output and a high-passed copy.
[[nodiscard]] SourceOdds judge_source(const Network& network, const Signal& signal,
                                      Progress& progress);

} // namespace auscult

#pragma once

#include "core/analysis/breaths.h"

namespace auscult {

enum class FindingKind { crackle, wheeze };

inline constexpr std::array finding_kinds{FindingKind::crackle, FindingKind::wheeze};

[[nodiscard]] constexpr std::string_view id_of(FindingKind kind) {
    return kind == FindingKind::crackle ? "crackle" : "wheeze";
}

/// From this score up, a sound is marked.
inline constexpr double marking_score = 0.5;

/// The classifier's logits through time, for one kind of finding.
struct Evidence {
    FindingKind kind = FindingKind::crackle;
    double step_s = 1;
    std::vector<float> logits;

    /// From 0 to 1, by the mean of the odds, as in training. 0 for a span outside the recording.
    [[nodiscard]] double score_in(TimeSpan span) const;

    /// The mean score of the most suspect quarter of the recording. A share, rather than the
    /// highest, so that a recording does not turn positive by being long.
    [[nodiscard]] double overall_score() const;
};

struct Finding {
    FindingKind kind = FindingKind::crackle;
    TimeSpan span;
    double score = 0;
};

/// The stretches that stand out, and whose surrounding breath would also be called abnormal.
[[nodiscard]] std::vector<Finding> find_in(const Evidence& evidence, double duration_s);

/// Cuts the whole recording into stretches that each have one label.
[[nodiscard]] std::vector<LabelledBreath> stretches_of(std::span<const Finding> findings,
                                                       double duration_s);

} // namespace auscult

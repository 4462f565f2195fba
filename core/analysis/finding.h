#pragma once

#include "core/analysis/lung/icbhi_cycles.h"
#include "core/domain/organ.h"

namespace auscult {

enum class FindingKind { crackle, wheeze, murmur };

inline constexpr std::array<std::string_view, 3> finding_kind_ids{"crackle", "wheeze", "murmur"};

[[nodiscard]] constexpr std::string_view id_of(FindingKind kind) {
    return finding_kind_ids[static_cast<int>(kind)];
}

[[nodiscard]] std::optional<FindingKind> finding_kind_called(std::string_view id);

/// In the order of the outputs of the organ's network.
[[nodiscard]] inline std::vector<FindingKind> finding_kinds_of(Organ organ) {
    if (organ == Organ::heart)
        return {FindingKind::murmur};
    return {FindingKind::crackle, FindingKind::wheeze};
}

[[nodiscard]] constexpr bool holds(BreathLabel label, FindingKind kind) {
    return (label == BreathLabel::both && kind != FindingKind::murmur) ||
           id_of(label) == id_of(kind);
}

/// From here up a suspected finding is called likely, not just possible.
inline constexpr double likely_probability = 0.75;

/// A mark that a model made.
struct Finding {
    FindingKind kind = FindingKind::crackle;
    TimeSpan span;
    double score = 0;       ///< From 0.5, where marking starts, to 1.
    double probability = 0; ///< That a labeller would agree.
};

/// Whether the spans share at least half of the shorter one.
[[nodiscard]] bool coincide(TimeSpan a, TimeSpan b);

/// Whether the spans share more than half of their union. Two points must lie within 60 ms.
[[nodiscard]] bool is_same_event(TimeSpan a, TimeSpan b);

/// Cuts a whole lung recording into stretches that each have one label.
[[nodiscard]] std::vector<LabelledBreath> stretches_of(std::span<const Finding> findings,
                                                       double duration_s);

} // namespace auscult

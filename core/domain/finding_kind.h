#pragma once

#include "core/domain/organ.h"

#include <algorithm>
#include <array>
#include <vector>

namespace auscult {

/// Libraries store these values, so a new kind goes at the end. `murmur` is a murmur in either
/// phase.
enum class FindingKind {
    crackle,
    wheeze,
    murmur,
    systolic_murmur,
    diastolic_murmur,
    s3,
    s4,
    click,
    opening_snap,
    split_s2
};

inline constexpr std::array<std::string_view, 10> finding_kind_ids{
    "crackle", "wheeze", "murmur", "systolic-murmur", "diastolic-murmur",
    "s3",      "s4",     "click",  "opening-snap",    "split-s2"};

inline constexpr std::array murmur_kinds{FindingKind::systolic_murmur,
                                         FindingKind::diastolic_murmur};

inline constexpr std::array extra_sound_kinds{FindingKind::s3, FindingKind::s4, FindingKind::click,
                                              FindingKind::opening_snap, FindingKind::split_s2};

/// In the order of the heart network's outputs.
inline constexpr std::array heart_kinds{FindingKind::systolic_murmur,
                                        FindingKind::diastolic_murmur,
                                        FindingKind::s3,
                                        FindingKind::s4,
                                        FindingKind::click,
                                        FindingKind::opening_snap,
                                        FindingKind::split_s2};

[[nodiscard]] constexpr std::string_view id_of(FindingKind kind) {
    return finding_kind_ids[static_cast<int>(kind)];
}

[[nodiscard]] constexpr std::optional<FindingKind> finding_kind_called(std::string_view id) {
    const auto* const found = std::ranges::find(finding_kind_ids, id);
    if (found == finding_kind_ids.end())
        return std::nullopt;
    return static_cast<FindingKind>(found - finding_kind_ids.begin());
}

[[nodiscard]] constexpr bool is_murmur(FindingKind kind) {
    return kind == FindingKind::murmur || std::ranges::count(murmur_kinds, kind) > 0;
}

[[nodiscard]] constexpr bool is_extra_sound(FindingKind kind) {
    return std::ranges::count(extra_sound_kinds, kind) > 0;
}

[[nodiscard]] constexpr Organ organ_of(FindingKind kind) {
    return is_murmur(kind) || is_extra_sound(kind) ? Organ::heart : Organ::lung;
}

/// Whether the two can name one sound. A plain murmur may be of either phase.
[[nodiscard]] constexpr bool can_be_same(FindingKind a, FindingKind b) {
    return a == b ||
           (is_murmur(a) && is_murmur(b) && (a == FindingKind::murmur || b == FindingKind::murmur));
}

/// The kind's place in heart_kinds.
[[nodiscard]] constexpr std::size_t heart_kind_index(FindingKind kind) {
    return std::ranges::find(heart_kinds, kind) - heart_kinds.begin();
}

/// The kinds that a patient gets a verdict on.
[[nodiscard]] inline std::vector<FindingKind> finding_kinds_of(Organ organ) {
    if (organ == Organ::heart)
        return {FindingKind::murmur};
    return {FindingKind::crackle, FindingKind::wheeze};
}

} // namespace auscult

#pragma once

#include "core/analysis/finding.h"
#include "core/analysis/lung/breath_segmentation.h"
#include "core/analysis/lung/crackle_measures.h"
#include "core/analysis/lung/wheeze_measures.h"

namespace auscult {

/// These rest on the estimate of where inspiration ends.
enum class BreathPlace { early_inspiration, late_inspiration, expiration };

inline constexpr std::array<std::string_view, 3> breath_place_ids{"early-inspiration",
                                                                  "late-inspiration", "expiration"};

[[nodiscard]] constexpr std::string_view id_of(BreathPlace place) {
    return breath_place_ids[static_cast<int>(place)];
}

/// Of one mark, or of all a recording's.
struct WheezeDescription {
    WheezeMeasures sound;
    // None where no breaths were found.
    std::optional<double> breath_share{};
    std::optional<bool> is_expiratory{};

    bool operator==(const WheezeDescription&) const = default;
};

/// Of one mark, or of all a recording's.
struct CrackleDescription {
    int count = 0;           ///< In a breath that holds any. It is 0 if none stands out.
    double two_cycles_s = 0; ///< The median.
    std::optional<BreathPlace> place{};

    [[nodiscard]] bool is_fine() const { return two_cycles_s < longest_fine_crackle_s; }
    bool operator==(const CrackleDescription&) const = default;
};

struct LungDescription {
    /// For each finding of its kind, in their order.
    std::vector<WheezeDescription> wheezes;
    std::vector<CrackleDescription> crackles;
    /// Over the whole recording. None without such a finding.
    std::optional<WheezeDescription> wheeze;
    std::optional<CrackleDescription> crackle;
};

[[nodiscard]] LungDescription describe_lungs(const Signal& signal,
                                             std::span<const Finding> findings,
                                             std::span<const Breath> breaths);

} // namespace auscult

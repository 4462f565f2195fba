#pragma once

#include "core/analysis/analysis.h"

namespace auscult {

/// What the library keeps of an Analysis: enough to filter by, and to tell when it is stale. One
/// from a library of version 2 has only the first three.
struct StoredAnalysis {
    Organ organ = Organ::heart;
    double quality = 1;
    std::vector<FindingKind> findings{}; ///< Those that are suspected.
    std::string weights_hash{};
    std::optional<int> channel{};
    /// If not, there are no findings, which does not mean that it sounds normal.
    std::optional<bool> is_assessable{};
    std::map<FindingKind, double> probabilities{}; ///< None unless it is assessable.

    bool operator==(const StoredAnalysis&) const = default;
};

/// `channel` is the one that was analysed, counted from 0.
[[nodiscard]] StoredAnalysis to_stored(const Analysis& analysis, int channel);

} // namespace auscult

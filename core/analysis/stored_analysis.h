#pragma once

#include "core/analysis/analysis.h"
#include "core/support/json.h"

namespace auscult {

/// What is said of a recording in words and numbers. What was not measured is empty.
struct Measures {
    std::vector<FindingKind> uncertain{}; ///< Of the suspected kinds.
    std::optional<double> rate_bpm{};     ///< Of the beats, or of the breaths.
    std::optional<HeartRhythm> rhythm{};
    std::optional<MurmurDescription> murmur{}; ///< The best guess, even if none is suspected.
    std::optional<Gallop> gallop{};
    /// Of each of heart_kinds, or none where the recording could not show it.
    std::map<FindingKind, std::optional<double>> heart_sounds{};
    std::map<FindingKind, MurmurDescription> murmurs{}; ///< Those that are suspected.

    bool operator==(const Measures&) const = default;
};

/// What is kept of an Analysis: enough to filter by, to sum up an examination, and to tell when it
/// is stale. One from a library of version 2 has only the first three.
struct StoredAnalysis {
    Organ organ = Organ::heart;
    double quality = 1;
    std::vector<FindingKind> findings{}; ///< Those that are suspected.
    std::string weights_hash{};
    std::optional<int> channel{};
    /// If not, there are no findings, which does not mean that it sounds normal.
    std::optional<bool> is_assessable{};
    std::map<FindingKind, double> probabilities{}; ///< None unless it is assessable.
    /// None from a library before version 4, or once the beats or breaths have been corrected.
    std::optional<Measures> measures{};
    /// analysis_fields() as text, which only a table needs parsed. It is empty when `measures` is,
    /// and from a library before version 5.
    std::string json{};

    [[nodiscard]] bool suspects(FindingKind kind) const;
    /// 0 if none is stored.
    [[nodiscard]] double probability(FindingKind kind) const;
    /// Whether the recording could not show it.
    [[nodiscard]] bool hides(FindingKind kind) const;
    /// The suspected kinds, without a plain murmur that has a phase among them.
    [[nodiscard]] std::vector<FindingKind> findings_by_name() const;
    /// It is suspected, but by no more than a stethoscope alone can cause.
    [[nodiscard]] bool is_uncertain(FindingKind kind) const;

    bool operator==(const StoredAnalysis&) const = default;
};

/// `channel` is the one that was analysed, counted from 0.
[[nodiscard]] StoredAnalysis to_stored(const Analysis& analysis, int channel = 0);

[[nodiscard]] Json json_of(const Measures& measures);
/// None if the text is empty or damaged, since measures can be made again.
[[nodiscard]] std::optional<Measures> measures_in(const std::string& json);

} // namespace auscult

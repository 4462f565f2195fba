#pragma once

#include "core/library/entry.h"

// Where raters agree and differ on a recording's labels and marks, and how that is settled.
namespace auscult {

/// What two raters said of one recording. A label's text is its kind, in any case.
struct RaterPair {
    std::string first;
    std::string second;
    /// These are the marks that each accepted, of those that both reviewed, and not their labels.
    bool is_of_findings = false;
    std::vector<Label> firsts{};
    std::vector<Label> seconds{};
};

/// For every two raters who both labelled it, and every two who reviewed the same marks.
[[nodiscard]] std::vector<RaterPair> rater_pairs(const FullEntry& full);

/// Those of `labels` that are left when each of `others` takes one of its kind and place.
[[nodiscard]] std::vector<Label> unmatched(std::vector<Label> labels,
                                           std::span<const Label> others);

/// An adjudicator's verdicts are kept as labels on this tier: "wheeze", or "not wheeze".
inline constexpr std::string_view verdicts_tier = "adjudicated";

[[nodiscard]] bool is_verdict(const StoredLabel& stored);

/// What a verdict rules out, such as "wheeze". None for any other label.
[[nodiscard]] std::optional<std::string> denied_by(const StoredLabel& stored);

/// One rater marked this, and another did not.
struct Dispute {
    Label label; ///< Its author is the one who did.
    std::string dissenter;

    bool operator==(const Dispute&) const = default;
};

/// Those with no verdict yet, in order of time.
[[nodiscard]] std::vector<Dispute> open_disputes(const FullEntry& full);

[[nodiscard]] Label verdict_on(const Dispute& dispute, bool is_kept,
                               const std::string& adjudicator);

/// Every label and accepted mark once, in order of time, without those that were ruled out.
[[nodiscard]] std::vector<Label> settled_labels(const FullEntry& full);

/// Whether it is a verdict that rules a label out, or a label that one rules out.
[[nodiscard]] bool is_ruled_out(const StoredLabel& stored, std::span<const StoredLabel> all);

} // namespace auscult

#pragma once

#include "core/domain/analysis.h"
#include "core/support/json.h"

namespace auscult {

// An Analysis under the names that the command line and the tables promise. What was not measured
// is null.

[[nodiscard]] Json json_of(const Finding& finding);
[[nodiscard]] Json murmur_fields(const std::optional<MurmurDescription>& murmur);
[[nodiscard]] Json rhythm_fields(std::optional<HeartRhythm> rhythm);
[[nodiscard]] Json ids_of(std::span<const FindingKind> kinds);
/// Each verdict's probability under its kind, and "probabilities".
[[nodiscard]] Json probability_fields(const Analysis& analysis);
/// The measures, the rhythm, and what the murmur, the wheezes and the crackles are like.
[[nodiscard]] Json description_fields(const Analysis& analysis);
/// The probabilities, the marks and the weights: what `classify` gives.
[[nodiscard]] Json classification_fields(const Analysis& analysis);
/// Those two, with the organ and the quality, but without each beat and breath.
[[nodiscard]] Json analysis_fields(const Analysis& analysis);
/// "phases" and "breaths".
[[nodiscard]] Json segmentation_fields(const Analysis& analysis);

/// The entries of the field `murmurs`. A user's own `murmur` network, like a stored analysis from
/// 0.1.0, does not tell the phases apart, and gives one of the plain kind.
[[nodiscard]] std::map<FindingKind, MurmurDescription> described_murmurs(const Analysis& analysis);

} // namespace auscult

#pragma once

#include "core/analysis/findings.h"
#include "core/neural/backend.h"
#include "core/support/progress.h"

#include <optional>

namespace auscult {

struct LungReport {
    /// Set when the recording cannot be assessed. There are then no findings, which does not mean
    /// that the lungs sound normal.
    std::optional<std::string> refusal;
    Evidence crackle;
    Evidence wheeze;
    std::vector<Finding> findings; ///< In order of time.

    [[nodiscard]] const Evidence& evidence_of(FindingKind kind) const {
        return kind == FindingKind::crackle ? crackle : wheeze;
    }

    /// The answer for a breath whose times are known.
    [[nodiscard]] BreathLabel label_in(TimeSpan breath) const;
};

/// Finds crackles and wheezes with the ADD network. Safe to call from several threads at once.
class LungClassifier {
public:
    static constexpr auto model_id = "add";

    explicit LungClassifier(std::shared_ptr<const Network> network)
        : network_(std::move(network)) {}

    /// Give it the original: denoising can remove a finding, or add one.
    [[nodiscard]] LungReport classify(const Signal& signal, Progress& progress) const;

private:
    std::shared_ptr<const Network> network_;
};

} // namespace auscult

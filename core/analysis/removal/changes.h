#pragma once

#include "core/analysis/classifier/classifier.h"

namespace auscult {

/// A finding that one of two tracks has and the other lacks.
struct FindingChange {
    Finding finding;
    bool is_added = false; ///< It is in the denoised track alone, not in the original alone.
};

/// What a denoiser may have removed or added. A mark that only just crosses the threshold in one
/// track comes and goes with any filter, so its probability must also differ clearly.
[[nodiscard]] std::vector<FindingChange> changes_between(const Classification& original,
                                                         const Classification& denoised);

} // namespace auscult

#pragma once

#include "core/synthetic/heart/beating_heart.h"

namespace auscult {

/// An S3, an S4, a click, an opening snap or the second part of a split S2.
struct SimulatedExtraSound {
    FindingKind kind = FindingKind::s3;
    std::vector<float> samples{}; ///< With a peak of 1.
    /// From S1's onset for a click, back from the next S1's for an S4, and otherwise from S2's.
    double delay_s = 0.15;
    double level_db = -8;      ///< Its peak, against that of a usual S1 or S2.
    double share_of_beats = 1; ///< A split or an S3 may come and go with the breath.

    /// In the textbook's range for its kind, and often made from the heart's own voice. The heart
    /// must have a beat.
    [[nodiscard]] static SimulatedExtraSound draw(FindingKind kind, const BeatingHeart& heart,
                                                  Random& random);

    /// Beats that have no room for it go without.
    [[nodiscard]] AddedSound render(const BeatingHeart& heart, Random& random) const;
};

} // namespace auscult

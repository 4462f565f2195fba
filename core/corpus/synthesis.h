#pragma once

#include "core/dsp/signal.h"
#include "core/support/organ.h"

#include <string>

namespace auscult {

/// A made-up recording, for trying the product with no stethoscope and no patient's data.
struct SyntheticSample {
    std::string name;
    Organ organ = Organ::heart;
    Signal clean;
    Signal noisy;
    std::vector<TimeSpan> crackles;
    std::vector<TimeSpan> wheezes;
};

/// A heart with a soft systolic murmur, under breathing and voices.
[[nodiscard]] SyntheticSample synthetic_heart();

/// Five breaths, two with crackles and two with a wheeze, over a faint heart and rumble.
[[nodiscard]] SyntheticSample synthetic_lung();

} // namespace auscult

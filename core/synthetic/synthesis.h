#pragma once

#include "core/domain/organ.h"
#include "core/dsp/signal.h"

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

enum class Condition {
    normal_heart,
    systolic_murmur,
    diastolic_murmur,
    normal_breathing,
    crackles,
    wheezes
};

/// 12 s that can be looped, with no noise but a faint floor.
[[nodiscard]] Signal synthetic_case(Condition condition);

/// One site of a made-up patient, who has a loud systolic murmur and wheezes at the first visit,
/// and at the second only a softer murmur.
struct SyntheticTake {
    std::string site;
    bool is_second_visit = false;
    Signal sound;
};

[[nodiscard]] std::vector<SyntheticTake> synthetic_patient();

/// Several voices at once, as a chestpiece lets them through.
[[nodiscard]] Signal synthetic_babble(double seconds);

} // namespace auscult

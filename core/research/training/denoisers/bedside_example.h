#pragma once

#include "core/domain/organ.h"
#include "core/dsp/signal.h"
#include "core/support/random.h"

#include <span>
#include <vector>

namespace auscult {

/// One sound for `auto` or `live` to learn from, and how its errors count.
struct BedsideExample {
    static constexpr int rate_hz = 4000;

    std::vector<float> clean;
    std::vector<float> noisy;
    /// 1 for each sample at which `clean` can be trusted. Empty means all.
    std::vector<float> is_known{};
    /// The extra weight on losing clean sound, beside the weight of 1 on any error.
    double caution = 3;
    /// Rare sounds that could pass for noise, such as early beats. Losing them costs
    /// more still.
    std::vector<TimeSpan> guarded{};
    /// The crackles, wheezes and the like within `clean`, if it has any. The share of them that is
    /// lost counts by itself, since they may hold little of the whole sound's energy.
    std::vector<float> findings{};
    /// The share of the loss that is the SNR of the whole, rather than that of its quiet parts.
    double whole_share = 0.3;

    /// Adds `part` to both sounds.
    void plant(std::span<const float> part, double gain);
    /// Adds `part` to both sounds and to the findings.
    void plant_finding(std::span<const float> part, double gain);
    /// Adds noise `snr_db` below the clean sound.
    void add_noise(std::span<const float> noise, double snr_db);
    /// As another device would give it: a bell, a diaphragm or a phone, with a resonance and hiss.
    void change_stethoscope(Organ organ, Random& random);
};

} // namespace auscult

#pragma once

#include "core/research/training/denoisers/clinic_hearts.h"
#include "core/research/training/noise_palette.h"

namespace auscult {

/// The noises that are added to either organ, from the `train` split and at no set level.
class BedsideNoises {
public:
    /// `hearts` must outlive it.
    BedsideNoises(const Index& index, const ClinicHearts& hearts);

    /// The ward, voices and crying, mostly as a chestpiece lets them through.
    [[nodiscard]] std::vector<float> room(std::int64_t count, Random& random) const;
    [[nodiscard]] std::vector<float> hiss(std::int64_t count, Random& random) const;
    /// Real where the index has any, and otherwise hiss.
    [[nodiscard]] std::vector<float> chest_background(std::int64_t count, Random& random) const;
    /// Hum, rubbing or knocks. Over a heart it may be clicks, which in a lung would be crackles.
    [[nodiscard]] std::vector<float> handling(Organ organ, std::int64_t count,
                                              Random& random) const;
    /// One or a few short noises in silence, each with an RMS of about 1.
    [[nodiscard]] std::vector<float> bursts(std::int64_t count, Random& random) const;

private:
    [[nodiscard]] std::vector<float> one_burst(Random& random) const;

    const ClinicHearts& hearts_;
    NoisePalette rooms_{BedsideExample::rate_hz};
    NoisePalette hisses_{BedsideExample::rate_hz};
    NoisePalette poor_lungs_{BedsideExample::rate_hz};
};

} // namespace auscult

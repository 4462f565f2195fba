#pragma once

#include "core/research/training/denoisers/bedside_noises.h"

namespace auscult {

/// Hearts to learn from: real ones in their own noise, with findings and rhythms that the data
/// lack, and clean ones under loud added noise.
class BedsideHearts {
public:
    /// The arguments after `index` must outlive it. `lungs` is the breathing that is laid over.
    BedsideHearts(const Index& index, const ClinicHearts& clinic, const BedsideNoises& noises,
                  const ClipPool& lungs);

    [[nodiscard]] BedsideExample draw(std::int64_t count, Random& random) const;

private:
    [[nodiscard]] BedsideExample draw_clinical(std::int64_t count, Random& random) const;
    [[nodiscard]] BedsideExample draw_studio(std::int64_t count, Random& random) const;
    [[nodiscard]] std::vector<float> draw_noise(std::int64_t count, Random& random) const;
    void plant_murmur(LabelledHeart& heart, Random& random) const;

    const ClinicHearts& clinic_;
    const BedsideNoises& noises_;
    const ClipPool& lungs_;
    ClipPool studio_;
};

} // namespace auscult

#pragma once

#include "core/research/training/denoisers/bedside_noises.h"

namespace auscult {

/// Lungs to learn from: real ones in their own noise, often with a finding and more noise added.
class BedsideLungs {
public:
    /// The arguments after `index` must outlive it.
    BedsideLungs(const Index& index, const ClinicHearts& clinic, const BedsideNoises& noises);

    /// A steady tone could be a wheeze until it has lasted too long, so it is part of the clean
    /// sound for the first `doubtful_samples`.
    [[nodiscard]] BedsideExample draw(std::int64_t count, std::int64_t doubtful_samples,
                                      Random& random) const;

    /// The recordings that hold little of a heart.
    [[nodiscard]] const ClipPool& breathing() const { return high_passed_; }

private:
    [[nodiscard]] BedsideExample draw_recording(std::int64_t count, Random& random) const;
    [[nodiscard]] std::vector<float> draw_noise(std::int64_t count, Random& random) const;
    [[nodiscard]] std::vector<float> draw_heart(std::int64_t count, Random& random) const;

    const ClinicHearts& clinic_;
    const BedsideNoises& noises_;
    ClipPool high_passed_;
    ClipPool with_findings_;
    ClipPool raw_;
    ClipPool studio_hearts_;
    std::map<std::filesystem::path, std::vector<float>> filtered_; ///< By file.
};

} // namespace auscult

#pragma once

#include "core/analysis/source/sound_source.h"
#include "core/research/training/heart/heart_pool.h"

namespace auscult {

/// A sound, and what each of its steps holds. Odds that sum to under 1 count for less.
struct SourceExample {
    std::vector<float> sound;
    std::vector<SourceProbabilities> steps;
    Organ device_for = Organ::heart; ///< Which organ a simulated device must let through.
};

/// Draws SourceImager's windows of every source, before any device has coloured them.
class SourceExamples {
public:
    explicit SourceExamples(const Index& index);

    [[nodiscard]] SourceExample draw(Random& random) const;
    [[nodiscard]] SourceExample draw_other_than_chest(Random& random) const;

private:
    [[nodiscard]] SourceExample draw_heart(Random& random) const;
    [[nodiscard]] SourceExample draw_lung(Random& random) const;
    [[nodiscard]] std::vector<float> draw_noise(Random& random) const;

    HeartPool hearts_;
    ClipPool lungs_;
    ClipPool poor_lungs_;
    ClipPool voices_;
    ClipPool rooms_;
    Surroundings around_hearts_;
    Surroundings around_lungs_;
};

} // namespace auscult

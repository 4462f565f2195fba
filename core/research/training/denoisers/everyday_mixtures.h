#pragma once

#include "core/domain/organ.h"
#include "core/research/training/denoisers/mixture_sources.h"
#include "core/research/training/noise_palette.h"

namespace auscult {

/// Either organ under every noise that we have, and often under none: what `gentle` learns from.
/// All is from the `train` split.
class EverydayMixtures {
public:
    static constexpr int rate_hz = 4000;

    explicit EverydayMixtures(const Index& index);

    /// The clean sound may be silence, under a noise that holds no heart.
    [[nodiscard]] Mixture draw(Organ organ, std::int64_t count, Random& random) const;

private:
    [[nodiscard]] Mixture draw_heart(std::int64_t count, Random& random) const;
    [[nodiscard]] Mixture draw_lung(std::int64_t count, Random& random) const;
    [[nodiscard]] std::vector<float> draw_noise(Organ organ, std::int64_t count,
                                                Random& random) const;
    [[nodiscard]] std::vector<float> draw_one_noise(Organ organ, std::int64_t count,
                                                    Random& random) const;
    [[nodiscard]] std::vector<float> draw_room(std::int64_t count, Random& random) const;

    ClipPool studio_hearts_;
    ClipPool clinic_hearts_;
    ClipPool murmurs_;
    ClipPool lungs_;
    NoisePalette chests_{rate_hz};
    NoisePalette rooms_{rate_hz};
    NoisePalette hisses_{rate_hz};
};

} // namespace auscult

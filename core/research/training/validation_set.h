#pragma once

#include "core/research/evaluation/mixture_scores.h"

namespace auscult {

/// A preset's mixtures from `val`, and its headline figure for a denoiser.
class ValidationSet {
public:
    ValidationSet(const Index& index, std::string_view preset, int clips_per_noise)
        : preset_(preset_called(preset)),
          mixtures_(make_mixtures(preset_, index, "val", clips_per_noise, 0)) {}

    [[nodiscard]] double score(const Denoiser& denoiser) const {
        return MixtureScores(denoiser, preset_.organ, mixtures_)
            .mean(metric_index(preset_.headline_metric))
            .mean;
    }

private:
    const MixturePreset& preset_;
    std::vector<TestMixture> mixtures_;
};

} // namespace auscult

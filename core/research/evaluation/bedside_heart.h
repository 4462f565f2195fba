#pragma once

#include "core/denoise/denoiser.h"
#include "core/research/corpus/index.h"
#include "core/research/evaluation/heart_probes.h"
#include "core/research/evaluation/level_changes.h"

namespace auscult {

/// What a denoiser does to real hearts with their own noise. Between the beats of a normal heart
/// there is only noise, and the data sets' labels say where that is.
class BedsideHeartTest {
public:
    /// Uses up to `clips` normal hearts from each of two data sets, and as many with a murmur.
    BedsideHeartTest(const Index& index, std::string_view split, int clips, std::uint64_t seed);

    /// docs/figures.md defines the figures.
    [[nodiscard]] std::vector<LevelFigure> measure(const Denoiser& denoiser) const;

private:
    std::uint64_t seed_;
    std::vector<ProbedHeart> normal_;
    std::vector<ProbedHeart> with_murmur_;
};

} // namespace auscult

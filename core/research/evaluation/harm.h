#pragma once

#include "core/denoise/denoiser.h"
#include "core/research/corpus/index.h"
#include "core/research/evaluation/level_changes.h"

namespace auscult {

/// What a denoiser does to recordings that have no noise added.
class HarmTest {
public:
    /// Uses up to `clips` recordings for each figure.
    HarmTest(Organ organ, const Index& index, std::string_view split, int clips,
             std::uint64_t seed);

    /// "untouched" is the mean SI-SDR of a clean heart after denoising. "murmur", "crackle" and
    /// "wheeze" are the median of how much of that labelled sound is kept, where 0 dB is all.
    [[nodiscard]] std::vector<LevelFigure> measure(const Denoiser& denoiser) const;

private:
    struct Marked {
        Signal sound;
        std::vector<TimeSpan> spans;
    };

    Organ organ_;
    std::vector<Signal> clean_;
    std::map<std::string, std::vector<Marked>> marked_by_finding_;
};

} // namespace auscult

#pragma once

#include "core/corpus/index.h"
#include "core/denoise/denoiser.h"

namespace auscult {

/// What a denoiser does to recordings that have no noise added.
class HarmTest {
public:
    struct Figure {
        std::string id;
        double level_db = 0;
    };

    /// Uses up to `clips` recordings for each figure.
    HarmTest(Organ organ, const Index& index, std::string_view split, int clips,
             std::uint64_t seed);

    /// "untouched" is the mean SI-SDR of a clean heart after denoising. "murmur", "crackle" and
    /// "wheeze" are the median of how much of that labelled sound is kept, where 0 dB is all.
    [[nodiscard]] std::vector<Figure> measure(const Denoiser& denoiser) const;

private:
    struct Marked {
        Signal sound;
        std::vector<TimeSpan> spans;
    };

    Organ organ_;
    std::vector<Signal> clean_;
    std::map<std::string, std::vector<Marked>> marked_by_finding_;
};

/// How much of `original` is in `output`, inside the spans and above the cutoff.
[[nodiscard]] double kept_db(const Signal& original, const Signal& output,
                             const std::vector<TimeSpan>& spans, double cutoff_hz);

} // namespace auscult

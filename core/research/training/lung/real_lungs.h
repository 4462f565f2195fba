#pragma once

#include "core/research/corpus/clip_bank.h"
#include "core/research/training/lung/lung_example.h"

namespace auscult {

/// The labelled breaths of a clip that reach from one inspiration to the next.
[[nodiscard]] std::vector<TimeSpan> whole_breaths_of(const Clip& clip);

/// The real lungs of `train`, to draw the lung network's examples from.
class RealLungs {
public:
    explicit RealLungs(const Index& index);

    [[nodiscard]] LungExample draw(std::int64_t count, Random& random) const;

private:
    [[nodiscard]] LungExample example_from(const Clip& clip, std::int64_t count,
                                           Random& random) const;

    ClipPool clips_;
    std::map<std::filesystem::path, std::vector<TimeSpan>> stridors_;
};

} // namespace auscult

#pragma once

#include "core/research/corpus/heart_states.h"
#include "core/research/training/augmentation.h"

namespace auscult {

/// A window of a real heart, with its labels moved to the window's times.
struct HeartWindow {
    std::vector<float> sound;
    const IndexEntry* entry = nullptr;
    std::vector<HeartPhase> phases{};
    std::vector<TimeSpan> bursts{}; ///< As loud_unlabelled_spans() finds them.

    /// Whether nearly all of it is labelled, so that a planted finding comes with every beat.
    [[nodiscard]] bool can_take_findings() const;
    /// Systolic, diastolic or continuous, from just audible to as loud as the beats.
    void plant_murmur(Random& random);
    /// A gallop, a split or a click, none of which is a murmur.
    void plant_extra_sounds(Random& random);
};

/// Hearts to draw a classifier's examples from.
class HeartPool {
public:
    /// The share is divided as shares_by_equipment() has it.
    void add(double share, const std::vector<IndexEntry>& entries);

    /// The window points into the pool, which must outlive it.
    [[nodiscard]] HeartWindow cut(std::int64_t count, Random& random) const;

private:
    struct Labels {
        std::vector<HeartPhase> phases;
        std::vector<TimeSpan> bursts;
    };

    ClipPool clips_;
    std::map<std::filesystem::path, Labels> labels_;
};

} // namespace auscult

#pragma once

#include "core/research/corpus/clip_bank.h"
#include "core/research/training/denoisers/labelled_heart.h"

namespace auscult {

/// The labelled hearts of the `train` split, each split into heart and noise by filter_by_beat().
class ClinicHearts {
public:
    explicit ClinicHearts(const Index& index);

    struct Choice {
        LabelledHeart heart;
        bool is_normal = false;
    };

    [[nodiscard]] bool empty() const { return pool_.empty(); }
    [[nodiscard]] Choice pick(Random& random) const;
    /// As it was recorded, noise and all.
    [[nodiscard]] const Signal& pick_recording(Random& random) const {
        return pool_.pick(random).signal;
    }

    // Real sounds cut from these recordings. Each pool may be empty.

    /// What lies between the sounds of normal hearts.
    [[nodiscard]] const ClipPool& backgrounds() const { return backgrounds_; }
    /// Crying, rubbing and knocks, from loud stretches that the labellers passed over.
    [[nodiscard]] const ClipPool& bursts() const { return bursts_; }
    /// The systoles of clear murmurs, end to end.
    [[nodiscard]] const ClipPool& murmurs() const { return murmurs_; }

private:
    ClipPool pool_;
    /// By file. The noisy sound is left empty, since the pool has it.
    std::map<std::filesystem::path, LabelledHeart> filtered_;
    ClipPool backgrounds_;
    ClipPool bursts_;
    ClipPool murmurs_;
};

} // namespace auscult

#pragma once

#include "core/analysis/heart/beats.h"
#include "core/domain/organ.h"
#include "core/neural/model_store.h"
#include "core/support/progress.h"

namespace auscult {

/// What a denoiser took from one recording, measured between 50 Hz and 2 kHz with no labels.
class Removal {
public:
    static constexpr double step_s = 0.1;

    /// `phases` are the heart beats that were found in the original, whichever organ it is taken
    /// for, or none if they could not be looked for. The two sounds have one rate and length.
    /// If they are a part of a recording, `start_s` places the bursts in it.
    Removal(const Signal& original, const Signal& denoised, Organ organ,
            const std::optional<std::vector<HeartPhase>>& phases, double start_s = 0);

    /// How far the sound fell where the denoised track is quietest: between beats or breaths.
    [[nodiscard]] double noise_removed_db(double strength = 1) const;
    [[nodiscard]] bool is_little(double strength = 1) const {
        return noise_removed_db(strength) < 3;
    }

    /// For each step, the level of what was removed, against the usual level of what was kept.
    [[nodiscard]] const std::vector<float>& levels_db() const { return levels_db_; }
    /// Where far more was removed than elsewhere, the most first. There may be none.
    [[nodiscard]] const std::vector<TimeSpan>& bursts() const { return bursts_; }

    /// Whether what was removed comes with every beat, and so is likely to be part of a heart.
    /// None if that could not be checked.
    [[nodiscard]] std::optional<bool> repeats_with_beat() const { return repeats_with_beat_; }

private:
    /// Sums of products of the original (a) and the denoised (b), from which any blend's follows.
    struct Products {
        double aa = 0;
        double ab = 0;
        double bb = 0;

        void operator+=(const Products& other) {
            aa += other.aa;
            ab += other.ab;
            bb += other.bb;
        }
    };

    Products quiet_;
    std::vector<float> levels_db_;
    std::vector<TimeSpan> bursts_;
    std::optional<bool> repeats_with_beat_;
};

/// Finds the beats, and measures. Without the network that finds beats it still measures the rest.
[[nodiscard]] Removal measure_removal(const ModelStore& models, const Signal& original,
                                      const Signal& denoised, Organ organ, Progress& progress,
                                      double start_s = 0);

} // namespace auscult

#pragma once

#include "core/analysis/calibration.h"

namespace auscult {

/// A network's logits through one recording for one kind of finding, and what follows from them.
class Evidence {
public:
    Evidence(FindingKind kind, double step_s, std::vector<float> logits,
             const Calibration& calibration = {});

    [[nodiscard]] FindingKind kind() const { return kind_; }
    [[nodiscard]] const Calibration& calibration() const { return calibration_; }
    void recalibrate(const Calibration& calibration) { calibration_ = calibration; }

    /// The log of the span's mean odds, as in training, and the usual level of the 20 s around it:
    /// a faint sound counts for more if the neighbouring breaths hold it too.
    [[nodiscard]] Cues breath_cues(TimeSpan span) const;
    /// The level of the most suspect quarter, and the usual level. Neither grows with the length.
    [[nodiscard]] Cues recording_cues() const;
    /// The mark's highest log odds, and the log of its length in seconds.
    [[nodiscard]] Cues mark_cues(TimeSpan span) const;

    // Both are 0 for a span outside the recording.
    [[nodiscard]] double probability_in(TimeSpan breath) const;
    /// The probability, shifted so that a breath is called abnormal from 0.5.
    [[nodiscard]] double score_in(TimeSpan breath) const;

    /// That the recording holds the finding anywhere.
    [[nodiscard]] double probability() const;
    [[nodiscard]] bool is_suspected() const {
        return probability() >= calibration_.possible_probability;
    }

    /// The stretches that stand out, and whose surrounding breath does too. A murmur comes with
    /// every beat, so its one mark spans the recording.
    [[nodiscard]] std::vector<Finding> find(double duration_s) const;

private:
    struct Steps {
        std::int64_t first = 0;
        std::int64_t end = 0;
    };

    [[nodiscard]] Steps steps_of(TimeSpan span) const;
    [[nodiscard]] TimeSpan around(std::int64_t step, double length_s) const;
    [[nodiscard]] double pooled(TimeSpan span) const;
    [[nodiscard]] double usual_level(TimeSpan span) const;
    [[nodiscard]] double marking_log_odds(std::int64_t step) const;
    [[nodiscard]] bool covers(TimeSpan span) const;

    FindingKind kind_;
    double step_s_;
    std::vector<float> odds_;
    std::vector<float> levels_;      ///< Pooled over a breath's length around each step.
    std::vector<double> level_sums_; ///< Of the levels before each step, and of all.
    Calibration calibration_;
};

} // namespace auscult

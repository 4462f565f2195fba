#pragma once

#include "core/analysis/classifier/calibration.h"
#include "core/analysis/source/assessability.h"
#include "core/domain/analysis.h"

namespace auscult {

/// How the logits within a breath's length make one level.
enum class Pooling {
    mean_odds,
    /// The highest 0.3 s, so that a sound in each breath counts alike however slow the breathing
    /// is.
    peak
};

/// A network's logits through one recording for one kind of finding, and what follows from them.
class Evidence {
public:
    /// What is `left_out` counts for nothing in the recording's probability, and gets no marks.
    Evidence(FindingKind kind, double step_s, std::vector<float> logits,
             Calibration calibration = {}, std::span<const UnusableStretch> left_out = {},
             Pooling pooling = Pooling::mean_odds);
    /// For a sound of the heart, which is judged beat by beat and has no logits of its own here.
    Evidence(FindingKind kind, CalibrationFeatures recording_cues, Calibration calibration);

    [[nodiscard]] FindingKind kind() const { return kind_; }
    [[nodiscard]] double step_s() const { return step_s_; }
    [[nodiscard]] const std::vector<float>& logits() const { return logits_; }
    [[nodiscard]] bool is_usable(std::size_t step) const { return is_usable_[step]; }
    [[nodiscard]] const Calibration& calibration() const { return calibration_; }
    void recalibrate(const Calibration& calibration) { calibration_ = calibration; }

    /// The log of the span's mean odds, as in training, and the usual level of the 20 s around it:
    /// a faint sound counts for more if the neighbouring breaths hold it too.
    [[nodiscard]] CalibrationFeatures breath_cues(TimeSpan span) const;
    /// The level of the most suspect quarter, and the usual level. Neither grows with the length.
    /// For a murmur, which may be heard at one site of several, they are of the most suspect 5 s,
    /// less an allowance for how many there were to choose from.
    [[nodiscard]] CalibrationFeatures recording_cues() const {
        return recording_cues_.value_or(CalibrationFeatures());
    }

    // Both are 0 for a span outside the recording.
    [[nodiscard]] double probability_in(TimeSpan breath) const;
    /// The probability, shifted so that a breath is called abnormal from 0.5.
    [[nodiscard]] double score_in(TimeSpan breath) const;

    void set_recording_cues(CalibrationFeatures cues) { recording_cues_ = cues; }

    /// None for a kind that is suspected, since that has shown itself.
    [[nodiscard]] Hindrance hindrance() const {
        return is_suspected() ? Hindrance::none : hindrance_;
    }
    void set_hindrance(Hindrance hindrance) { hindrance_ = hindrance; }
    [[nodiscard]] bool can_tell() const { return hindrance() == Hindrance::none; }

    /// That the recording holds the finding anywhere.
    [[nodiscard]] double probability() const;
    [[nodiscard]] bool is_suspected() const {
        return probability() >= calibration_.possible_probability;
    }
    /// It is suspected, but by no more than a stethoscope alone can cause.
    [[nodiscard]] bool is_uncertain() const {
        return is_suspected() && probability() < calibration_.sure_probability;
    }

private:
    struct Steps {
        std::int64_t first = 0;
        std::int64_t end = 0;
    };

    [[nodiscard]] Steps steps_of(TimeSpan span) const;
    [[nodiscard]] double pooled(TimeSpan span) const;
    [[nodiscard]] double usual_level(TimeSpan span) const;
    [[nodiscard]] bool covers(TimeSpan span) const;

    FindingKind kind_;
    double step_s_ = 0;
    std::vector<float> logits_;
    std::vector<float> odds_;
    std::vector<bool> is_usable_;
    /// A level is pooled over a breath's length. These are the sums of those before each step, and
    /// of all.
    std::vector<double> level_sums_;
    std::optional<CalibrationFeatures> recording_cues_; ///< None for a recording with no length.
    Hindrance hindrance_ = Hindrance::none;
    Calibration calibration_;
};

} // namespace auscult

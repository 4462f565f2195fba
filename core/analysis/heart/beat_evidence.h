#pragma once

#include "core/analysis/classifier/classifier.h"
#include "core/analysis/heart/heart_frames.h"
#include "core/domain/heart_phase.h"

namespace auscult {

/// What the heart network hears of one kind of sound in each beat. The kind counts only in its own
/// part of the beat, and the brief kinds compete.
class BeatEvidence {
public:
    /// With under two beats, it goes by whole seconds instead.
    BeatEvidence(FindingKind kind, const HeartFrames& frames, std::span<const Heartbeat> beats);

    /// The median and the lower quartile of the beats' peak logits, in the most suspect stretch: a
    /// murmur may be heard at one site of several. A long recording has more stretches to choose
    /// from, and pays an allowance for that.
    [[nodiscard]] CalibrationFeatures cues() const { return cues_; }

    /// The runs of beats that hold the sound, each with the sound's place in every beat.
    [[nodiscard]] std::vector<Finding> marks(double probability) const;

    /// The mean probability in each third of the sound's part of the beat, over the beats that hold
    /// it.
    [[nodiscard]] std::array<double, 3> thirds() const;

private:
    struct InBeat {
        TimeSpan beat;
        TimeSpan part; ///< Where the kind can lie.
        std::vector<float> logits;
        float peak = 0;

        [[nodiscard]] TimeSpan extent() const;
    };

    void take(TimeSpan beat, TimeSpan part, std::vector<float> logits);
    void find_best_stretch();
    [[nodiscard]] bool holds_sound(const InBeat& beat) const;

    FindingKind kind_;
    std::vector<InBeat> beats_;
    CalibrationFeatures cues_{};
};

/// Works out the evidence and the marks of a heart anew, for these beats. The calibrations and
/// hindrances in the classification stay.
void name_heart_sounds(Classification& classification, const HeartFrames& frames,
                       std::span<const HeartPhase> phases);

} // namespace auscult

#pragma once

#include "core/analysis/heart/murmur_description.h"
#include "core/support/random.h"

namespace auscult {

/// A real heart with its labelled phases, and findings to plant in it. The findings are made
/// otherwise than those that the networks train on.
struct ProbedHeart {
    Signal sound;
    std::vector<HeartPhase> phases;

    [[nodiscard]] std::vector<TimeSpan> spans(std::initializer_list<HeartState> states) const;
    /// The stretches that have no label.
    [[nodiscard]] std::vector<TimeSpan> passed_over() const;
    /// The part of `signal` that lies well inside systole and diastole.
    [[nodiscard]] std::vector<float> between_beats(const Signal& signal) const;

    /// A murmur alone: systolic, diastolic or continuous, 0 to 9 dB above the heart's own noise.
    [[nodiscard]] Signal murmur(Random& random) const;
    [[nodiscard]] Signal murmur(MurmurPhase kind, Random& random) const;
    /// An S3 or an S4 alone, at half the level of the beats.
    [[nodiscard]] Signal gallop(Random& random) const;

    struct EarlyBeat {
        Signal sound;
        TimeSpan first_sound;
    };
    /// The recording with 60% of its middle diastole cut out.
    [[nodiscard]] EarlyBeat with_early_beat() const;
};

/// What lies above 50 Hz, which is what a listener hears of a heart.
[[nodiscard]] Signal audible_part(const Signal& heart);

} // namespace auscult

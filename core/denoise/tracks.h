#pragma once

#include "core/dsp/loudness.h"
#include "core/dsp/mix.h"

namespace auscult {

enum class Track { original, denoised, removed };

/// How much of the original, and how much of the denoiser's output, make up a track.
[[nodiscard]] std::pair<double, double> gains_of(Track track, double strength);

/// A, B and C. Each is a mix of the original and the denoiser's output, so changing the track or
/// the strength changes two gains and computes nothing.
class Tracks {
public:
    Tracks() = default;
    /// Until there is an output, B is A and C is silence.
    explicit Tracks(std::shared_ptr<const Signal> original) : original_(std::move(original)) {}
    /// Measures loudness, which takes a pass over both.
    Tracks(std::shared_ptr<const Signal> original, Signal output);

    /// With the output for only a part, which starts at this sample. Elsewhere B is A.
    Tracks(std::shared_ptr<const Signal> original, Signal output, std::int64_t part_start);

    /// Whether all of it is.
    [[nodiscard]] bool is_denoised() const { return output_ != nullptr && !part_start_; }
    /// Empty unless only a part is denoised.
    [[nodiscard]] TimeSpan denoised_part() const;

    /// The denoiser's own; null until there is one.
    [[nodiscard]] const std::shared_ptr<const Signal>& output() const { return output_; }
    /// Strength runs from 0, where B is A, to 1, where B is the denoiser's output.
    [[nodiscard]] Mix mix(Track track, double strength) const;

    /// More would turn the faint residue of a recording that was all noise into something to hear.
    static constexpr double most_matching_db = 12;

    /// The gain that makes B as loud as A, within that limit either way.
    [[nodiscard]] double matching_gain(double strength) const;

private:
    std::shared_ptr<const Signal> original_;
    std::shared_ptr<const Signal> output_;
    std::optional<std::int64_t> part_start_;
    PairLoudness loudness_;
};

} // namespace auscult

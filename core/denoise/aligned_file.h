#pragma once

#include "core/denoise/methods.h"

// Another program's output, as track B.
namespace auscult {

struct AlignedSound {
    Signal signal;      ///< It has the original's rate and length.
    double delay_s = 0; ///< By which the file trailed the original.
    double gain = 1;    ///< Negative if the file was upside down.
    /// The correlation with the original, from 0 to 1.
    double likeness = 0;
    double missing_s = 0; ///< Of the original, for which the file has no sound.

    /// Below this it is hardly a version of the original.
    static constexpr double least_likeness = 0.15;
};

/// Finds the delay, within 2 s either way. The level stays unless it is over 3 dB from the one that
/// fits the original best, as after normalising.
[[nodiscard]] AlignedSound aligned_to(const Signal& original, const Signal& other);

/// The method whose result is this file, aligned, for the recording with this fingerprint. The
/// files of one folder share an id, so that a listening test pools them.
[[nodiscard]] Method method_of_file(const std::filesystem::path& file, std::string fingerprint);

} // namespace auscult

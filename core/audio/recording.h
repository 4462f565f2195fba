#pragma once

#include "core/audio/flaws.h"

#include <filesystem>
#include <optional>
#include <string>

namespace auscult {

/// A sound as it was recorded. It is shared by pointer to const and never changes.
struct Recording {
    Signal signal;
    std::filesystem::path file; ///< Empty for a sound that was synthesised.
    /// The file holds floats or is lossy, so integers could not hold the same samples.
    bool has_float_samples = false;
    /// What the user should know about how the file was read.
    std::vector<std::string> notices;
    Flaws flaws{};
    int channel = 0; ///< Which of the file's it is, counted from 0.
    int channel_count = 1;
    std::vector<std::string> channel_names{}; ///< Empty where the file gives none.
    /// An ECG that was recorded beside the sound, from the same start.
    std::optional<Signal> ecg{};
};

} // namespace auscult

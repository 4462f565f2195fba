#pragma once

#include "core/audio/files/flaws.h"
#include "core/dsp/raw_levels.h"

#include <filesystem>
#include <optional>
#include <string>

namespace auscult {

/// What is known of a file's own samples, when they are held at a lower rate.
struct FullRate {
    int rate_hz = 0;
    RawLevels levels;
};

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
    /// None if `signal` has the file's own samples.
    std::optional<FullRate> full_rate{};

    [[nodiscard]] int file_rate_hz() const {
        return full_rate ? full_rate->rate_hz : signal.rate_hz;
    }
    [[nodiscard]] std::optional<RawLevels> raw_levels() const {
        return full_rate ? std::optional(full_rate->levels) : std::nullopt;
    }
};

} // namespace auscult

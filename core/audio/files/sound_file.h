#pragma once

#include "core/audio/files/sound_formats.h"
#include "core/audio/recording.h"

#include <optional>

namespace auscult {

inline constexpr int lowest_rate_hz = 500;
/// Beside a faster channel, one under this is an ECG or another slow wave.
inline constexpr int lowest_usual_rate_hz = 1000;
inline constexpr int highest_rate_hz = 192000;
inline constexpr int most_channels = 64;
inline constexpr std::int64_t longest_s = std::int64_t{12} * 3600;
/// As many as a WAV file of 24 bits can hold. In memory they take 5.7 GB.
inline constexpr std::int64_t most_frames = 4'290'000'000 / 3;

/// The most that is recorded, and read, at this rate.
[[nodiscard]] constexpr std::int64_t most_frames_at(int rate_hz) {
    return std::min(most_frames, longest_s * rate_hz);
}

/// Reads any format, by its content. Unless a channel is given, counted from 0, it takes the one
/// that is named as sound, or else the loudest that is no ECG or hiss, since a mix could cancel. A
/// file that is damaged or wrongly counted gives what it holds, with a notice; anything worse, or
/// beyond the limits, throws a FileError. A sound at a rate above `rate_limit_hz` is held at that.
[[nodiscard]] Recording read_recording(const std::filesystem::path& file,
                                       std::optional<int> channel = {},
                                       int rate_limit_hz = highest_rate_hz);

/// The highest usual rate at which so long a sound takes no more than 120 MB. It is never under
/// 8 kHz, which holds all that the networks hear.
[[nodiscard]] constexpr int affordable_rate_hz(double seconds) {
    constexpr double most_samples = 30e6;
    for (const int rate_hz : {highest_rate_hz, 96000, 48000, 24000, 16000, 12000})
        if (seconds * rate_hz <= most_samples)
            return rate_hz;
    return 8000;
}

/// The length by the header alone, which is quick. It throws as read_recording() does.
[[nodiscard]] double claimed_seconds(const std::filesystem::path& file);

/// Of the channel that is most likely the sound, by the header alone.
[[nodiscard]] int claimed_rate_hz(const std::filesystem::path& file);

} // namespace auscult

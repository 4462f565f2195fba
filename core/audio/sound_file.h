#pragma once

#include "core/audio/recording.h"
#include "core/audio/sound_formats.h"

#include <optional>

namespace auscult {

inline constexpr int lowest_rate_hz = 1000;
inline constexpr int highest_rate_hz = 192000;
inline constexpr int most_channels = 64;
inline constexpr std::int64_t longest_s = std::int64_t{12} * 3600;
/// Two hours at the highest rate, which take 5.5 GB.
inline constexpr std::int64_t most_frames = std::int64_t{2} * 3600 * highest_rate_hz;

/// Reads any format that libsndfile knows. Unless a channel is given, counted from 0, it takes the
/// loudest, since a mix could cancel. A file that is cut off or was never finished gives what it
/// holds, with a notice; anything worse, or beyond the limits, throws a FileError.
[[nodiscard]] Recording read_recording(const std::filesystem::path& file,
                                       std::optional<int> channel = {});

/// The length by the header alone, which is quick. It throws as read_recording() does.
[[nodiscard]] double claimed_seconds(const std::filesystem::path& file);

/// For whatever writes something else: throws a FileError if `file` is a recording or a library.
void refuse_to_replace_original(const std::filesystem::path& file);

} // namespace auscult

#pragma once

#include "core/dsp/signal.h"

#include <filesystem>
#include <memory>

class SndfileHandle;

namespace auscult {

/// Writes a mono WAV file in one step: 24-bit, or float if asked or if 24-bit would clip.
/// Beyond 4 GB it is RF64.
void write_wav(const std::filesystem::path& file, const Signal& signal, bool as_float,
               const std::string& comment = {});

/// As write_wav(), or as FLAC or MP3 if the name ends so. Those two hold nothing beyond full scale,
/// so a louder sound is turned down; and an MP3 has the nearest rate that it allows.
void write_sound(const std::filesystem::path& file, Signal signal, bool as_float,
                 const std::string& comment = {});

/// Empty if it has none, or is no such file as write_sound() makes.
[[nodiscard]] std::string comment_in_sound(const std::filesystem::path& file);

/// Whether Auscult recorded it.
[[nodiscard]] bool is_own_take(const std::filesystem::path& file);

/// A 24-bit WAV file that grows. Its header is kept current, so it is whole after a crash.
class WavStream {
public:
    /// Throws a FileError if `file` exists: a recording is never written over.
    WavStream(std::filesystem::path file, int rate_hz, int channels);
    ~WavStream();

    /// Throws a FileError when the disk or the format is full. What was written stays.
    void append(std::span<const float> interleaved);

    /// It is written after the sound, when the file closes.
    void set_comment(const std::string& comment);

private:
    std::filesystem::path file_;
    std::unique_ptr<SndfileHandle> sound_;
    std::int64_t sample_count_ = 0;
    std::int64_t synced_count_ = 0;
};

} // namespace auscult

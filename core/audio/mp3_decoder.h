#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>

struct mpg123_handle_struct;

namespace auscult {

/// Decodes an MP3 to its end. libsndfile stops at a length that it guesses from the first frame,
/// which loses most of a file whose bit rate varies and whose header does not count its frames.
class Mp3Decoder {
public:
    /// Throws a FileError if the file cannot be decoded at this rate and count of channels.
    Mp3Decoder(const std::filesystem::path& file, int rate_hz, int channels);

    /// The length that the file's header gives, if it has one.
    [[nodiscard]] std::optional<std::int64_t> stated_frames() const { return stated_frames_; }

    /// Fills `samples`, interleaved, and returns how many there were: 0 at the end.
    std::int64_t read(std::span<float> samples);

private:
    std::unique_ptr<mpg123_handle_struct, void (*)(mpg123_handle_struct*)> handle_;
    std::optional<std::int64_t> stated_frames_;
};

} // namespace auscult

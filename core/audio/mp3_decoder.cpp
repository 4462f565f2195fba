#include "core/audio/mp3_decoder.h"

#include "core/audio/sound_formats.h"
#include "core/support/error.h"

#include <mpg123.h>

namespace auscult {

Mp3Decoder::Mp3Decoder(const std::filesystem::path& file, int rate_hz, int channels)
    : handle_(mpg123_new(nullptr, nullptr), mpg123_delete) {
    mpg123_handle* const handle = handle_.get();
    if (mpg123_param(handle, MPG123_ADD_FLAGS, MPG123_QUIET, 0) != MPG123_OK ||
        mpg123_format_none(handle) != MPG123_OK ||
        mpg123_format(handle, rate_hz, channels, MPG123_ENC_FLOAT_32) != MPG123_OK ||
        mpg123_open(handle, file.string().c_str()) != MPG123_OK ||
        mpg123_getformat(handle, nullptr, nullptr, nullptr) != MPG123_OK)
        throw FileError(file, why_unreadable(file));
    // Without the file's size, libmpg123 cannot guess a length.
    mpg123_set_filesize(handle, -1);
    if (const auto frames = mpg123_length(handle); frames > 0)
        stated_frames_ = frames;
}

std::int64_t Mp3Decoder::read(std::span<float> samples) {
    std::size_t bytes = 0;
    int status = MPG123_NEW_FORMAT;
    while (status == MPG123_NEW_FORMAT && bytes == 0)
        status = mpg123_read(handle_.get(), samples.data(), samples.size_bytes(), &bytes);
    return static_cast<std::int64_t>(bytes / sizeof(float));
}

} // namespace auscult

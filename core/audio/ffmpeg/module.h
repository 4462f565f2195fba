#pragma once

#include "core/audio/files/decoder.h"

namespace auscult {

enum class FfmpegOutcome { opened, damaged, no_sound, unknown_codec };

/// The module's one function, `auscult_open_ffmpeg`. FFmpeg is told the demuxer, and is given only
/// the bytes of `file`, so no playlist or reference in it can lead to another file or a host.
using OpenFfmpeg = FfmpegOutcome (*)(const char* file, const char* demuxer,
                                     std::unique_ptr<Decoder>* decoder);

} // namespace auscult

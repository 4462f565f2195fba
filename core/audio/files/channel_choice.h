#pragma once

#include "core/audio/files/decoder.h"

namespace auscult {

struct ChannelChoice {
    int sound = 0;
    std::optional<int> ecg{};
    std::string notice{}; ///< Why that one is the sound, if there was anything to choose.
};

/// Decodes the whole file, unless it has one channel. Throws an Error if none can be the sound.
[[nodiscard]] ChannelChoice choose_channels(Decoder& decoder, std::optional<int> wanted);

} // namespace auscult

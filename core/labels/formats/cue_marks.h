#pragma once

#include "core/labels/label.h"

#include <filesystem>

namespace auscult {

/// The marks and regions that a recorder or an editor left in a WAV file. Any other file has none.
[[nodiscard]] std::vector<Label> read_cue_marks(const std::filesystem::path& file);

} // namespace auscult

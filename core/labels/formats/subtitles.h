#pragma once

#include "core/labels/label.h"

namespace auscult {

/// Whether the text is WebVTT or SRT.
[[nodiscard]] bool is_subtitles(const std::string& text);

/// A cue's lines are joined, and its markup is dropped. Throws a line_error().
[[nodiscard]] LabelSet parse_subtitles(const std::string& text);

[[nodiscard]] std::string to_webvtt(const LabelSet& set);

} // namespace auscult

#pragma once

#include "core/labels/label.h"

namespace auscult {

/// Praat's long, short or chronological text form. Intervals with no text are no labels. Throws a
/// line_error().
[[nodiscard]] LabelSet parse_textgrid(const std::string& text);

/// The long form. A tier cannot overlap itself or mix points with intervals, so such labels go on
/// further tiers of the same name.
[[nodiscard]] std::string to_textgrid(const LabelSet& set);

} // namespace auscult

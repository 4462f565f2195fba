#pragma once

#include "core/labels/label.h"
#include "core/support/json.h"

namespace auscult {

/// Throws an Error that names the event at fault, and its line in `text`.
[[nodiscard]] LabelSet parse_sprsound(const Json& document, const std::string& text);

/// Whether the set has a word for it.
[[nodiscard]] bool is_sprsound_event(const Label& label);

/// What to_sprsound() has to guess, if anything.
[[nodiscard]] std::string sprsound_caveat(const LabelSet& set);

/// Every label must be an event. It takes the set's word, with its own beside that as "label".
[[nodiscard]] std::string to_sprsound(const LabelSet& set);

} // namespace auscult

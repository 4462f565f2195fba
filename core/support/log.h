#pragma once

#include "core/support/error.h"

namespace auscult {

/// The Qt logging category of everything below. The window writes it to a file that a user may
/// send, so a line holds only fixed words, ids and numbers: no details and no file names.
inline constexpr auto log_category = "auscult";

void log_event(const std::string& event);

/// Logs where an Error was thrown, or the type of another exception, but never its message.
void log_failure(const std::string& activity, const std::exception& error);

/// Checks what a function needs of its caller, and returns it. A breach is a bug: it is logged,
/// and it aborts a test or a debug build. In a release the function should return without harm.
[[nodiscard]] bool precondition(bool holds, SourcePlace place = SourcePlace());

} // namespace auscult

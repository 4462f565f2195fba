#include "core/support/error.h"

#include "core/support/text.h"

namespace auscult {

std::string message_of(const std::exception& error) {
    const std::string message = error.what();
    // LibTorch reports a failed allocation as one of its own errors, with a stack trace.
    const bool is_out_of_memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr ||
                                  message.find("can't allocate memory") != std::string::npos;
    return is_out_of_memory ? Text::tr("there is not enough memory") : message;
}

} // namespace auscult

#include "core/support/error.h"

#include "core/support/text.h"

namespace auscult {

std::string message_of(const std::exception& error) {
    const std::string message = error.what();
    // These libraries word their exceptions for programmers.
    if (const auto* const system = dynamic_cast<const std::filesystem::filesystem_error*>(&error))
        return system->path1().string() + ": " + system->code().message();
    if (message.starts_with("[json.exception")) {
        const std::size_t key = message.find("key '");
        return key == std::string::npos
                   ? Text::tr("an entry of the JSON is of the wrong kind")
                   : filled(Text::tr("the entry \"{}\" is missing from the JSON"),
                            message.substr(key + 5, message.rfind('\'') - key - 5));
    }
    // LibTorch reports a failed allocation as one of its own errors, with a stack trace.
    const bool is_out_of_memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr ||
                                  message.find("can't allocate memory") != std::string::npos;
    return is_out_of_memory ? Text::tr("there is not enough memory") : message;
}

} // namespace auscult

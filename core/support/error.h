#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>

namespace auscult {

/// A place in the source. As a default argument it is the caller's.
struct SourcePlace {
    explicit SourcePlace(const char* source_file = __builtin_FILE(),
                         int source_line = __builtin_LINE())
        : file(source_file), line(source_line) {}

    const char* file;
    int line;
};

/// A failure whose message is written for the user.
class Error : public std::runtime_error {
public:
    explicit Error(const std::string& message, SourcePlace place = SourcePlace())
        : std::runtime_error(message), place_(place) {}

    /// Where it was thrown. The log takes this, because the message may name a patient's file.
    [[nodiscard]] SourcePlace place() const { return place_; }

private:
    SourcePlace place_;
};

/// A failure that belongs to one file. It reads "path: cause".
class FileError : public Error {
public:
    FileError(const std::filesystem::path& file, const std::string& cause,
              SourcePlace place = SourcePlace())
        : Error(file.string() + ": " + cause, place) {}
};

/// The message of any exception, in words where the standard library gives only a name.
[[nodiscard]] std::string message_of(const std::exception& error);

} // namespace auscult

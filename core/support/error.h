#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>

namespace auscult {

/// A failure whose message is written for the user.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A failure that belongs to one file. It reads "path: cause".
class FileError : public Error {
public:
    FileError(const std::filesystem::path& file, const std::string& cause)
        : Error(file.string() + ": " + cause) {}
};

} // namespace auscult

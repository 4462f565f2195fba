#pragma once

#include <filesystem>
#include <functional>
#include <string>

namespace auscult {

/// A file that a command or an export is about to write. It may replace only what Auscult made from
/// the same input, and what nobody has changed since. An extended attribute tells that, so on a
/// disk that keeps none, nothing is replaced.
class OutputFile {
public:
    /// `input` is any text that tells this input from others. Throws a FileError if the file may
    /// not be replaced, so make this before the work starts.
    OutputFile(std::filesystem::path file, std::string input);

    /// Names an input by its place, whatever the way to it.
    [[nodiscard]] static std::string input_at(const std::filesystem::path& path);

    /// Has `write` make the file, and signs it.
    void write(const std::function<void(const std::filesystem::path&)>& write) const;

private:
    void require_replaceable() const;
    [[nodiscard]] std::string signature() const;

    std::filesystem::path file_;
    std::string input_;
};

} // namespace auscult

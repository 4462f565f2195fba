#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <string>

namespace auscult::cli {

/// Prints a line for each input in the order of the inputs, whichever is done first, and the
/// progress. Any thread may call.
class Tally {
public:
    /// `write` gets the lines in place of standard output.
    explicit Tally(std::size_t total, std::function<void(const std::string&)> write = {})
        : total_(total), write_(std::move(write)) {}

    /// An input that failed has no line.
    void finish(std::size_t turn, std::optional<std::string> line);

    [[nodiscard]] bool has_failed() const { return has_failed_; }

private:
    std::size_t total_;
    std::function<void(const std::string&)> write_;
    std::mutex mutex_;
    std::map<std::size_t, std::optional<std::string>> waiting_;
    std::size_t printed_ = 0;
    std::chrono::steady_clock::time_point shown_at_;
    bool has_failed_ = false;
};

} // namespace auscult::cli

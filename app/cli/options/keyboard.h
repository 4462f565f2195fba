#pragma once

#include <memory>
#include <optional>

struct termios;

namespace auscult::cli {

/// Single keys from standard input. While it lives, a terminal needs no Enter and echoes nothing.
class Keyboard {
public:
    Keyboard();
    ~Keyboard();
    Keyboard(const Keyboard&) = delete;
    Keyboard& operator=(const Keyboard&) = delete;

    /// In lower case. It does not wait.
    [[nodiscard]] std::optional<char> next() const;

private:
    bool may_read_ = true;
    std::unique_ptr<termios> earlier_mode_;
};

} // namespace auscult::cli

#include "app/cli/options/keyboard.h"

#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <cctype>

namespace auscult::cli {

Keyboard::Keyboard() {
    termios mode{};
    if (tcgetattr(STDIN_FILENO, &mode) != 0)
        return;
    // A job in the background is stopped when it touches its terminal, and the recording with it.
    may_read_ = tcgetpgrp(STDIN_FILENO) == getpgrp();
    if (!may_read_)
        return;
    earlier_mode_ = std::make_unique<termios>(mode);
    mode.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    tcsetattr(STDIN_FILENO, TCSANOW, &mode);
}

Keyboard::~Keyboard() {
    if (earlier_mode_)
        tcsetattr(STDIN_FILENO, TCSANOW, earlier_mode_.get());
}

std::optional<char> Keyboard::next() const {
    pollfd input{STDIN_FILENO, POLLIN, 0};
    unsigned char key = 0;
    if (!may_read_ || poll(&input, 1, 0) <= 0 || read(STDIN_FILENO, &key, 1) != 1)
        return std::nullopt;
    return static_cast<char>(std::tolower(key));
}

} // namespace auscult::cli

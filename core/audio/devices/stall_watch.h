#pragma once

#include <chrono>

namespace auscult {

/// Tells when a device has stopped calling back, which may be all that it does when unplugged.
class StallWatch {
public:
    /// `is_moving` says whether the device has called since the last time.
    [[nodiscard]] bool has_stalled(bool is_moving) {
        const auto now = Clock::now();
        if (is_moving)
            deadline_ = now + std::chrono::milliseconds(1200);
        return now > deadline_;
    }

private:
    using Clock = std::chrono::steady_clock;

    /// A sound server can take this long over its first block.
    Clock::time_point deadline_ = Clock::now() + std::chrono::seconds(5);
};

} // namespace auscult

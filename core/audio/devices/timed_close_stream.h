#pragma once

#include "core/audio/devices/audio_system.h"

#include <atomic>
#include <future>
#include <thread>

namespace auscult {

/// A driver can hang for good when it is asked to close a device that was pulled out. This closes
/// a stream on another thread, and walks away if that takes too long.
template <typename Sample>
class TimedCloseStream : public Stream<Sample> {
public:
    using Callback = typename Stream<Sample>::Callback;

    explicit TimedCloseStream(std::unique_ptr<Stream<Sample>> stream)
        : stream_(std::move(stream)) {}

    ~TimedCloseStream() override {
        gate_->is_shut = true;
        while (gate_->is_in_use)
            std::this_thread::yield();
        std::promise<void> closing;
        const std::future<void> closed = closing.get_future();
        std::thread closer([stream = std::move(stream_), closing = std::move(closing)]() mutable {
            stream.reset();
            closing.set_value();
        });
        const bool is_closed =
            closed.wait_for(std::chrono::milliseconds(500)) == std::future_status::ready;
        is_closed ? closer.join() : closer.detach();
    }

    TimedCloseStream(const TimedCloseStream&) = delete;
    TimedCloseStream& operator=(const TimedCloseStream&) = delete;

    [[nodiscard]] StreamFormat format() const override { return stream_->format(); }

    void start(Callback callback) override {
        stream_->start(
            [gate = gate_, callback = std::move(callback)](std::span<Sample> samples, bool lost) {
                gate->is_in_use = true;
                if (!gate->is_shut)
                    callback(samples, lost);
                else if constexpr (!std::is_const_v<Sample>)
                    std::fill(samples.begin(), samples.end(), 0);
                gate->is_in_use = false;
            });
    }

private:
    /// Keeps a stream that was left behind from calling into what is gone.
    struct Gate {
        std::atomic<bool> is_shut = false;
        std::atomic<bool> is_in_use = false;
    };

    std::shared_ptr<Gate> gate_ = std::make_shared<Gate>();
    std::unique_ptr<Stream<Sample>> stream_;
};

} // namespace auscult

#pragma once

#include <readerwriterqueue/readerwriterqueue.h>

#include <atomic>
#include <deque>

namespace auscult {

/// Passes values to the audio thread. The sender keeps and frees them, so the audio thread never
/// drops the last reference to anything.
template <typename Value>
class Handover {
public:
    /// For one controlling thread.
    template <typename... Arguments>
    void send(Arguments&&... arguments) {
        if (const Value* const in_use = oldest_in_use_)
            while (&values_.front() != in_use)
                values_.pop_front();
        queue_.enqueue(&values_.emplace_back(std::forward<Arguments>(arguments)...));
    }

    // For the audio thread:

    /// Null if nothing has been sent since the last call.
    [[nodiscard]] Value* take_newest() {
        Value* value = nullptr;
        while (queue_.try_dequeue(value)) {
        }
        return value;
    }

    void release_older_than(const Value* value) { oldest_in_use_ = value; }

private:
    std::deque<Value> values_;
    moodycamel::ReaderWriterQueue<Value*> queue_;
    std::atomic<const Value*> oldest_in_use_ = nullptr;
};

} // namespace auscult

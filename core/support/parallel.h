#pragma once

#include <atomic>
#include <functional>
#include <thread>
#include <vector>

namespace auscult {

/// Calls `work`, which must not throw, for each index below `count`. Indices are handed out in
/// order to that many threads, the caller's among them.
inline void for_each_in_parallel(std::size_t count, int thread_count,
                                 const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto take_turns = [&] {
        for (std::size_t index = next++; index < count; index = next++)
            work(index);
    };
    std::vector<std::jthread> helpers;
    for (int helper = 1; helper < thread_count; ++helper)
        helpers.emplace_back(take_turns);
    take_turns();
}

} // namespace auscult

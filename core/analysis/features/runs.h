#pragma once

#include "core/dsp/signal.h"

#include <algorithm>

namespace auscult {

/// The stretches of a recording in whose steps `holds(step)` is true. Two that lie no more than
/// `bridged_s` apart are one.
template <typename Test>
[[nodiscard]] std::vector<TimeSpan> runs_where(std::size_t step_count, double step_s,
                                               double duration_s, double bridged_s,
                                               const Test& holds) {
    std::vector<TimeSpan> runs;
    for (std::size_t step = 0; step < step_count; ++step) {
        const double start_s = static_cast<double>(step) * step_s;
        if (start_s >= duration_s || !holds(step))
            continue;
        if (runs.empty() || start_s - runs.back().end_s > bridged_s + 1e-6)
            runs.push_back({start_s, start_s});
        runs.back().end_s = std::min(start_s + step_s, duration_s);
    }
    return runs;
}

} // namespace auscult

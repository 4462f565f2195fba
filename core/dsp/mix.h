#pragma once

#include "core/dsp/signal.h"

#include <memory>
#include <optional>

namespace auscult {

/// A sound given as the weighted sum of two aligned ones. It is cheap to copy, and is rendered only
/// where it is needed.
struct Mix {
    std::shared_ptr<const Signal> first;
    std::shared_ptr<const Signal> second; ///< May be null.
    double first_gain = 1;
    double second_gain = 0;
    /// If `second` is only a part, the index in `first` at which it starts. Outside that part,
    /// `first` stands in for it.
    std::optional<std::int64_t> second_start{};

    /// Zeros stand in before the start and after the end.
    [[nodiscard]] Signal render(std::int64_t start, std::int64_t count) const;
    [[nodiscard]] Signal render() const { return render(0, first->size()); }

    [[nodiscard]] Signal render(TimeSpan span) const {
        const std::int64_t start = first->index_at(span.start_s);
        return render(start, first->index_at(span.end_s) - start);
    }

    [[nodiscard]] Mix scaled(double gain) const {
        return {first, second, first_gain * gain, second_gain * gain, second_start};
    }

    bool operator==(const Mix&) const = default;
};

} // namespace auscult

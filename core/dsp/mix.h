#pragma once

#include "core/dsp/signal.h"

#include <memory>

namespace auscult {

/// A sound given as the weighted sum of two aligned ones. It is cheap to copy, and is rendered only
/// where it is needed.
struct Mix {
    std::shared_ptr<const Signal> first;
    std::shared_ptr<const Signal> second; ///< May be null.
    double first_gain = 1;
    double second_gain = 0;

    /// Zeros stand in before the start and after the end.
    [[nodiscard]] Signal render(std::int64_t start, std::int64_t count) const;
    [[nodiscard]] Signal render() const { return render(0, first->size()); }

    [[nodiscard]] Mix scaled(double gain) const {
        return {first, second, first_gain * gain, second_gain * gain};
    }

    bool operator==(const Mix&) const = default;
};

} // namespace auscult

#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <numeric>
#include <span>
#include <string>
#include <vector>

namespace auscult {

/// A dense row-major array: how numbers cross into and out of the LibTorch module.
struct Array {
    std::vector<std::int64_t> shape;
    std::vector<float> values;

    [[nodiscard]] static Array zeros(std::vector<std::int64_t> shape) {
        const auto count =
            std::accumulate(shape.begin(), shape.end(), std::int64_t{1}, std::multiplies());
        return {std::move(shape), std::vector<float>(count)};
    }

    /// The values at one index of the first dimension.
    [[nodiscard]] std::span<float> item(std::int64_t index) {
        return std::span(values).subspan(index * item_size(), item_size());
    }
    [[nodiscard]] std::span<const float> item(std::int64_t index) const {
        return std::span(values).subspan(index * item_size(), item_size());
    }
    [[nodiscard]] std::int64_t item_size() const { return std::ssize(values) / shape.front(); }

    bool operator==(const Array&) const = default;
};

using NamedArrays = std::map<std::string, Array>;

} // namespace auscult

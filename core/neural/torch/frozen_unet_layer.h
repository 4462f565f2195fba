#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace auscult {

/// Halves an image with 5 × 5 taps, doubles it with their transpose, or keeps its size with 4 × 4
/// taps that are two pixels apart.
enum class UNetStep { down, up, output };

/// Rows of pixels of channels. Each row has zeros at both ends, for the taps to run over.
class PaddedImage {
public:
    PaddedImage(std::int64_t rows, std::int64_t columns, std::int64_t channels)
        : rows_(rows), columns_(columns), channels_(channels), values_(start_of(rows)) {}

    [[nodiscard]] std::int64_t rows() const { return rows_; }
    [[nodiscard]] std::int64_t columns() const { return columns_; }
    [[nodiscard]] float* row(std::int64_t index) { return values_.data() + start_of(index); }
    [[nodiscard]] const float* row(std::int64_t index) const {
        return values_.data() + start_of(index);
    }

private:
    static constexpr std::int64_t margin = 3;

    [[nodiscard]] std::int64_t start_of(std::int64_t row) const {
        return (row * (columns_ + margin) + margin) * channels_;
    }

    std::int64_t rows_;
    std::int64_t columns_;
    std::int64_t channels_;
    std::vector<float> values_;
};

/// A trained layer of the mask U-Net, laid out for speed on the CPU. General convolutions leave
/// their vectors mostly empty on layers this thin; here neighbouring pixels fill them.
class FrozenUNetLayer {
public:
    /// `weight` is a Conv2d's, or for a step up a ConvTranspose2d's. Its input channels come in
    /// equal shares from `source_count` images, which saves joining them.
    FrozenUNetLayer(UNetStep step, std::span<const float> weight, std::span<const float> bias,
                    std::int64_t source_count);

    /// What falls below zero is multiplied by `leak`.
    [[nodiscard]] PaddedImage apply(std::span<const PaddedImage* const> sources, float leak) const;

private:
    /// The input row or column that this tap brings to an output's, if any.
    [[nodiscard]] std::optional<std::int64_t> origin(std::int64_t position, std::int64_t tap) const;

    void fill_weights(std::span<const float> weight, std::int64_t source_count);

    UNetStep step_;
    std::int64_t side_;
    std::int64_t source_channels_;
    std::int64_t channels_;
    std::int64_t group_pixels_; ///< Outputs that are computed together.
    std::int64_t lanes_;        ///< Of a group's values, how many at a time.
    std::int64_t first_origin_ = 0;
    std::int64_t window_values_ = 0; ///< What a group reads from each input row.
    std::vector<float> weights_;     ///< [source, row tap, block of lanes, window value, lane]
    std::vector<float> biases_;      ///< For each of a group's values.
};

} // namespace auscult

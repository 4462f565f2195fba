#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace auscult {

/// Halves an image with 5 × 5 taps, doubles it with their transpose, or keeps its size with 4 × 4
/// taps that are two pixels apart.
enum class UNetStep { down, up, output };

/// Images of one size, interleaved so that each has a lane of every vector. They are rows of pixels
/// of channels, and each row has zeros at both ends, for the taps to run over.
class ImageStack {
public:
    static constexpr int image_count = 16;
    struct alignas(64) Lanes : std::array<float, image_count> {};

    /// Only the zeros at the rows' ends are set: the caller writes every pixel.
    ImageStack(std::int64_t rows, std::int64_t columns, std::int64_t channels);

    [[nodiscard]] std::int64_t rows() const { return rows_; }
    [[nodiscard]] std::int64_t columns() const { return columns_; }
    [[nodiscard]] Lanes* row(std::int64_t index) { return values_.get() + start_of(index); }
    [[nodiscard]] const Lanes* row(std::int64_t index) const {
        return values_.get() + start_of(index);
    }

private:
    using Storage = Lanes[]; // NOLINT(*-avoid-c-arrays): a vector would zero it all first
    static constexpr std::int64_t margin = 3;

    [[nodiscard]] std::int64_t start_of(std::int64_t row) const {
        return (row * (columns_ + margin) + margin) * channels_;
    }

    std::int64_t rows_;
    std::int64_t columns_;
    std::int64_t channels_;
    std::unique_ptr<Storage> values_;
};

/// `pixels` holds up to ImageStack::image_count images of one channel, one after another.
/// `columns` is a multiple of that count, as any width is that the U-Net can halve six times.
[[nodiscard]] ImageStack stacked(std::span<const float> pixels, std::int64_t rows,
                                 std::int64_t columns);
/// The reverse, for as many images as `pixels` has room for.
void unstack(const ImageStack& images, std::span<float> pixels);

/// A trained layer of the mask U-Net, for speed on the CPU. General convolutions leave their
/// vectors mostly empty on layers this thin; here the examples fill them.
class FrozenUNetLayer {
public:
    /// `weight` is a Conv2d's, or for a step up a ConvTranspose2d's. The input channels come in
    /// equal shares from `source_count` stacks, which saves joining them.
    FrozenUNetLayer(UNetStep step, std::span<const float> weight, std::span<const float> bias,
                    std::int64_t source_count);

    /// What falls below zero is multiplied by `leak`.
    [[nodiscard]] ImageStack apply(std::span<const ImageStack* const> sources, float leak) const;

private:
    /// The input row or column that this tap brings to an output's, if any.
    [[nodiscard]] std::optional<std::int64_t> origin(std::int64_t position, std::int64_t tap) const;

    UNetStep step_;
    std::vector<std::int64_t> column_taps_;
    std::int64_t side_;
    std::int64_t source_channels_;
    std::vector<float> weights_; ///< [output channel, source, row tap, column tap, source channel]
    std::vector<float> biases_;
};

} // namespace auscult

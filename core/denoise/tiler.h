#pragma once

#include "core/dsp/fft.h"

namespace auscult {

enum class Transform { stft, cwt, wsst, stockwell };

/// Turns a frame of heart sound into the image that the mask U-Net sees, and a mask back into
/// sound. One thread may use an object at a time.
class Tiler {
public:
    static constexpr int rate_hz = 2000;
    static constexpr std::int64_t frame_samples = 4096;

    /// The transform's coefficients, in whatever arrangement it inverts.
    using Coefficients = std::vector<std::vector<Complex>>;

    struct Tile {
        Coefficients coefficients;
        std::vector<std::vector<int>> pixels; ///< The pixel whose mask each coefficient takes.
        std::vector<float> image;             ///< Log power, against the frame's own.
    };

    [[nodiscard]] static std::unique_ptr<Tiler> make(Transform transform);
    virtual ~Tiler() = default;

    [[nodiscard]] std::int64_t rows() const { return rows_; }
    [[nodiscard]] std::int64_t columns() const { return columns_; }

    [[nodiscard]] Tile analyse(std::span<const float> frame);
    [[nodiscard]] std::vector<float> masked(Tile tile, std::span<const float> mask);

    /// Fills what the U-Net learns from: for each pixel its energy, and its inner product with the
    /// clean frame, both as shares of the clean frame's energy.
    void compare(const Tile& noisy, std::span<const float> clean_frame, std::span<float> energy,
                 std::span<float> agreement);

protected:
    Tiler(std::int64_t rows, std::int64_t columns) : rows_(rows), columns_(columns) {}

    /// With the mean power of each pixel in place of the image.
    virtual Tile power_tile(std::span<const float> frame) = 0;
    virtual Coefficients forward(std::span<const float> frame) = 0;
    virtual std::vector<float> inverse(Coefficients coefficients) = 0;
    /// How much of the sound's energy each squared coefficient of this vector stands for.
    [[nodiscard]] virtual float energy_weight(std::size_t index, std::size_t size) const = 0;

private:
    std::int64_t rows_;
    std::int64_t columns_;
};

} // namespace auscult

#include "core/denoise/tiler.h"

#include "core/dsp/levels.h"
#include "core/dsp/stft.h"
#include "core/dsp/stockwell.h"
#include "core/dsp/wsst.h"

#include <algorithm>

namespace auscult {
namespace {

constexpr double thesis_mu = 13.4;
constexpr int thesis_scales = 64;
/// Eight voices an octave.
constexpr Band thesis_band{4.05, 950.7};
constexpr std::int64_t wavelet_columns = 256;

class StftTiler : public Tiler {
public:
    StftTiler() : Tiler(128, frame_samples / hop) {}

private:
    static constexpr std::int64_t hop = 32;

    Tile power_tile(std::span<const float> frame) override {
        Tile tile{forward(frame), {}, std::vector<float>(rows() * columns())};
        // The last frame and the bin at Nyquist take the mask of their neighbours.
        for (std::int64_t time = 0; time < std::ssize(tile.coefficients); ++time) {
            auto& pixels = tile.pixels.emplace_back();
            for (std::int64_t bin = 0; bin <= rows(); ++bin) {
                pixels.push_back(static_cast<int>(std::min(bin, rows() - 1) * columns() +
                                                  std::min(time, columns() - 1)));
                if (bin < rows() && time < columns())
                    tile.image[pixels.back()] = power_of(tile.coefficients[time][bin]);
            }
        }
        return tile;
    }
    Coefficients forward(std::span<const float> frame) override {
        return stft_.forward(frame, hop);
    }
    std::vector<float> inverse(Coefficients coefficients) override {
        return stft_.inverse(coefficients, hop, frame_samples);
    }
    float energy_weight(std::size_t /*index*/, std::size_t /*size*/) const override { return 1; }

    Stft stft_{128, 256};
};

class CwtTiler : public Tiler {
public:
    CwtTiler()
        : CwtTiler({log_spaced_hz(thesis_band, thesis_scales), thesis_mu, rate_hz, frame_samples},
                   thesis_scales) {}

protected:
    CwtTiler(Cwt cwt, int row_count) : Tiler(row_count, wavelet_columns), cwt_(std::move(cwt)) {}

    /// The mean power in each pixel of rows that each have a whole number of values to a pixel.
    [[nodiscard]] std::vector<float> pooled_powers(const Coefficients& values) const {
        std::vector<float> powers(rows() * columns());
        for (std::int64_t row = 0; row < rows(); ++row) {
            const std::int64_t share = std::ssize(values[row]) / columns();
            for (std::int64_t column = 0; column < columns(); ++column)
                for (std::int64_t i = 0; i < share; ++i)
                    powers[row * columns() + column] +=
                        power_of(values[row][column * share + i]) / static_cast<float>(share);
        }
        return powers;
    }

    Tile power_tile(std::span<const float> frame) override {
        Tile tile{forward(frame), {}, {}};
        tile.image = pooled_powers(tile.coefficients);
        int pixel = 0;
        for (const auto& values : tile.coefficients) {
            auto& pixels = tile.pixels.emplace_back(values.size());
            const std::int64_t share = std::ssize(values) / columns();
            for (auto first = pixels.begin(); first != pixels.end(); first += share)
                std::fill_n(first, share, pixel++);
        }
        return tile;
    }
    Coefficients forward(std::span<const float> frame) override {
        return cwt_.forward(frame, fewest_times()).rows;
    }
    std::vector<float> inverse(Coefficients coefficients) override {
        return cwt_.inverse({std::move(coefficients), {}});
    }
    float energy_weight(std::size_t /*index*/, std::size_t size) const override {
        return 1 / static_cast<float>(size);
    }
    [[nodiscard]] virtual std::int64_t fewest_times() const { return columns(); }

private:
    Cwt cwt_;
};

/// The mask is drawn on the squeezed image. Each CWT coefficient then takes the gain of the pixel
/// that it was squeezed to, so that the exact inverse of the CWT can be used.
class WsstTiler : public CwtTiler {
    Tile power_tile(std::span<const float> frame) override {
        Wsst::Squeezed squeezed = wsst_.forward(frame, times);
        for (auto& row : squeezed.destinations)
            for (int time = 0; time < times; ++time)
                row[time] = row[time] * int{wavelet_columns} + time / int{times / wavelet_columns};
        return {std::move(squeezed.wavelet_rows), std::move(squeezed.destinations),
                pooled_powers(squeezed.rows)};
    }
    std::int64_t fewest_times() const override { return times; }

    /// Enough for the widest wavelet's band.
    static constexpr std::int64_t times = 1024;

    Wsst wsst_{thesis_band, thesis_scales, thesis_mu, rate_hz, frame_samples};
};

class StockwellTiler : public CwtTiler {
public:
    /// The frequencies of a transform of 256 samples.
    StockwellTiler()
        : CwtTiler(
              stockwell_transform({rate_hz / 256.0, rate_hz / 2.0}, 128, rate_hz, frame_samples),
              128) {}

private:
    /// The rows are evenly spaced while their bands widen, so the high ones overlap more.
    float energy_weight(std::size_t index, std::size_t size) const override {
        return 1 / static_cast<float>(size * (index + 1));
    }
};

} // namespace

std::unique_ptr<Tiler> Tiler::make(Transform transform) {
    switch (transform) {
    case Transform::stft:
        return std::make_unique<StftTiler>();
    case Transform::wsst:
        return std::make_unique<WsstTiler>();
    case Transform::stockwell:
        return std::make_unique<StockwellTiler>();
    case Transform::cwt:
        break;
    }
    return std::make_unique<CwtTiler>();
}

Tiler::Tile Tiler::analyse(std::span<const float> frame) {
    Tile tile = power_tile(frame);
    const auto frame_power = static_cast<float>(std::max(std::pow(rms(frame), 2), 1e-30));
    for (float& value : tile.image)
        value = (std::log(value / frame_power + 1e-5F) + 5) / 3;
    return tile;
}

std::vector<float> Tiler::masked(Tile tile, std::span<const float> mask) {
    for (std::size_t index = 0; index < tile.coefficients.size(); ++index)
        for (std::size_t i = 0; i < tile.coefficients[index].size(); ++i)
            tile.coefficients[index][i] *= mask[tile.pixels[index][i]];
    return inverse(std::move(tile.coefficients));
}

void Tiler::compare(const Tile& noisy, std::span<const float> clean_frame, std::span<float> energy,
                    std::span<float> agreement) {
    const Coefficients clean = forward(clean_frame);
    double clean_energy = 1e-20;
    for (std::size_t index = 0; index < clean.size(); ++index) {
        const float weight = energy_weight(index, clean[index].size());
        for (std::size_t i = 0; i < clean[index].size(); ++i) {
            const Complex heard = noisy.coefficients[index][i];
            const Complex wanted = clean[index][i];
            const int pixel = noisy.pixels[index][i];
            energy[pixel] += weight * power_of(heard);
            agreement[pixel] +=
                weight * (heard.real() * wanted.real() + heard.imag() * wanted.imag());
            clean_energy += weight * power_of(wanted);
        }
    }
    scale(energy, 1 / clean_energy);
    scale(agreement, 1 / clean_energy);
}

} // namespace auscult

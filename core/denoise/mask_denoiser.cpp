#include "core/denoise/mask_denoiser.h"

#include <algorithm>

namespace auscult {

void MaskDenoiser::denoise_frames(Array& frames, Organ /*organ*/) const {
    const std::int64_t count = frames.shape[0];
    const auto tiler = Tiler::make(transform_);
    std::vector<Tiler::Tile> tiles;
    Array images = Array::zeros({count, tiler->rows(), tiler->columns()});
    for (std::int64_t i = 0; i < count; ++i)
        std::ranges::copy(tiles.emplace_back(tiler->analyse(frames.item(i))).image,
                          images.item(i).begin());
    const Array masks = network_->run(images);
    for (std::int64_t i = 0; i < count; ++i)
        std::ranges::copy(tiler->masked(std::move(tiles[i]), masks.item(i)),
                          frames.item(i).begin());
}

} // namespace auscult

#include "core/denoise/block_denoiser.h"

#include "core/dsp/fir.h"
#include "core/dsp/framing.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"

#include <algorithm>

namespace auscult {

Signal BlockDenoiser::denoise(const Signal& noisy, Organ /*organ*/, Progress& progress) const {
    return remake_at(std::min(noisy.rate_hz, highest_rate_hz), noisy,
                     [&](const Signal& input) { return denoise_blocks(input, progress); });
}

std::vector<float> BlockDenoiser::denoise_blocks(const Signal& input, Progress& progress) const {
    constexpr std::int64_t margin_samples = 128;
    const std::int64_t size = std::min(block_samples, input.size());
    CrossFade output(input.size(), size);
    for (const std::int64_t start : frame_starts(input.size(), size, block_samples * 7 / 8)) {
        progress.report(static_cast<double>(start) / static_cast<double>(input.size() + 1));
        Signal block{mirrored_slice(input.samples, start - margin_samples,
                                    (size + 2 * margin_samples + 31) / 32 * 32),
                     input.rate_hz};
        const double level = std::max<double>(peak(block.samples), 1e-30);
        scale(block.samples, 1 / level);
        std::vector<float> cleaned = clean_(block);
        scale(cleaned, level);
        output.add(std::span(cleaned).subspan(margin_samples, size), start);
    }
    return std::move(output).result();
}

} // namespace auscult

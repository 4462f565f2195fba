#include "core/denoise/both_organs.h"

#include "core/dsp/framing.h"

namespace auscult {
namespace {

class BothOrgansDenoiser : public Denoiser {
public:
    BothOrgansDenoiser(std::unique_ptr<Denoiser> of_heart, std::unique_ptr<Denoiser> of_lung)
        : of_heart_(std::move(of_heart)), of_lung_(std::move(of_lung)) {}

    /// It needs several copies of the sound, so a long one goes piece by piece.
    Signal denoise(const Signal& noisy, Organ /*organ*/, Progress& progress) const override {
        const std::int64_t size = std::min(noisy.size(), noisy.index_at(300));
        const std::int64_t overlap = noisy.index_at(8);
        const auto starts = frame_starts(noisy.size(), size, size - overlap);
        Signal kept{std::vector<float>(noisy.size()), noisy.rate_hz};
        for (std::size_t i = 0; i < starts.size(); ++i) {
            Progress part = progress.nth_part(i, starts.size());
            const Signal piece =
                denoise_piece({padded_slice(noisy.samples, starts[i], size), noisy.rate_hz}, part);
            for (std::int64_t at = 0; at < size; ++at) {
                const float fade = i == 0 || at >= overlap
                                       ? 1
                                       : static_cast<float>(at) / static_cast<float>(overlap);
                float& sample = kept.samples[starts[i] + at];
                sample = std::lerp(sample, piece.samples[at], fade);
            }
        }
        return kept;
    }

private:
    /// The breathing is looked for in what the heart leaves, so that nothing is kept twice.
    Signal denoise_piece(Signal rest, Progress& progress) const {
        Progress first_half = progress.part(0, 0.5);
        Progress second_half = progress.part(0.5, 1);
        Signal kept = of_heart_->denoise(rest, Organ::heart, first_half);
        add_scaled(rest.samples, kept.samples, -1);
        add_scaled(kept.samples, of_lung_->denoise(rest, Organ::lung, second_half).samples, 1);
        return kept;
    }

    std::unique_ptr<Denoiser> of_heart_;
    std::unique_ptr<Denoiser> of_lung_;
};

} // namespace

std::unique_ptr<Denoiser> make_denoiser_of_both_organs(const Method& method,
                                                       const ModelStore& models) {
    const auto make_for = [&](Organ organ) {
        return (method.suits(organ) ? method : default_method(organ)).make(models);
    };
    return std::make_unique<BothOrgansDenoiser>(make_for(Organ::heart), make_for(Organ::lung));
}

} // namespace auscult

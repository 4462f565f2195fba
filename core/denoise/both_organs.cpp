#include "core/denoise/both_organs.h"

namespace auscult {
namespace {

class BothOrgansDenoiser : public Denoiser {
public:
    BothOrgansDenoiser(std::unique_ptr<Denoiser> of_heart, std::unique_ptr<Denoiser> of_lung)
        : of_heart_(std::move(of_heart)), of_lung_(std::move(of_lung)) {}

    /// The breathing is looked for in what the heart leaves, so that nothing is kept twice.
    Signal denoise(const Signal& noisy, Organ /*organ*/, Progress& progress) const override {
        Progress first_half = progress.part(0, 0.5);
        Progress second_half = progress.part(0.5, 1);
        Signal kept = of_heart_->denoise(noisy, Organ::heart, first_half);
        Signal rest = noisy;
        add_scaled(rest.samples, kept.samples, -1);
        // The heart's share is A less the rest, so a long one need not be held meanwhile.
        kept = {};
        kept = of_lung_->denoise(rest, Organ::lung, second_half);
        for (std::size_t i = 0; i < kept.samples.size(); ++i)
            kept.samples[i] += noisy.samples[i] - rest.samples[i];
        return kept;
    }

private:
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

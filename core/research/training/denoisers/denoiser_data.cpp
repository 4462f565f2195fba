#include "core/denoise/mask_denoiser.h"
#include "core/denoise/waveform_denoiser.h"
#include "core/dsp/levels.h"
#include "core/research/training/denoisers/mixture_sources.h"
#include "core/research/training/recipes.h"
#include "core/research/training/validation_set.h"

#include <algorithm>

namespace auscult {
namespace {

class WaveformData : public TrainingData {
public:
    /// Levels are set over `mixture_samples`, so that a frame may fall in a lull or a burst.
    WaveformData(FramedDenoiser::Framing framing, std::int64_t mixture_samples,
                 MixtureSource mixtures, ValidationSet validation_set)
        : framing_(framing), mixture_samples_(mixture_samples), mixtures_(std::move(mixtures)),
          validation_set_(std::move(validation_set)) {}

    NamedArrays batch(std::int64_t size, Random& random) const override {
        Array input = Array::zeros({size, framing_.frame_samples});
        Array target = input;
        Array other_error = Array::zeros({size});
        for (std::int64_t i = 0; i < size; ++i) {
            const Mixture mixture = mixtures_(mixture_samples_, random);
            const std::int64_t start = random.below(mixture_samples_ - framing_.frame_samples + 1);
            const auto frame = std::span(mixture.noisy).subspan(start, framing_.frame_samples);
            const auto gains = WaveformDenoiser::gains_for(frame);
            add_scaled(input.item(i), frame, gains.input);
            add_scaled(target.item(i), std::span(mixture.clean).subspan(start), gains.output);
            // A recording's SNR is set by its worst frames. Without this, a network learns to
            // gamble that a frame is clean. The rest is taken to lose 10 dB of its noise.
            std::vector<float> noise = mixture.noisy;
            add_scaled(noise, mixture.clean, -1);
            other_error.values[i] =
                static_cast<float>(0.1 * std::pow(gains.output * rms(noise), 2));
        }
        return {{"input", std::move(input)},
                {"target", std::move(target)},
                {"other_error", std::move(other_error)}};
    }

    double validate(std::shared_ptr<const Network> network) const override {
        return validation_set_.score(WaveformDenoiser(framing_, std::move(network)));
    }

private:
    FramedDenoiser::Framing framing_;
    std::int64_t mixture_samples_;
    MixtureSource mixtures_;
    ValidationSet validation_set_;
};

class MaskData : public TrainingData {
public:
    MaskData(const Index& index, Transform transform)
        : transform_(transform), mixtures_(thesis_heart_mixtures(index, Tiler::rate_hz)),
          validation_set_(index, "thesis", 50) {}

    NamedArrays batch(std::int64_t size, Random& random) const override {
        const auto tiler = Tiler::make(transform_);
        Array input = Array::zeros({size, tiler->rows(), tiler->columns()});
        Array energy = input;
        Array agreement = input;
        for (std::int64_t i = 0; i < size; ++i) {
            // A recording shorter than a frame is padded with silence.
            const std::int64_t padding = random.chance(0.08) ? random.below(Tiler::rate_hz) : 0;
            Mixture mixture = mixtures_(Tiler::frame_samples - padding, random);
            mixture.noisy.resize(Tiler::frame_samples);
            mixture.clean.resize(Tiler::frame_samples);
            const Tiler::Tile tile = tiler->analyse(mixture.noisy);
            std::ranges::copy(tile.image, input.item(i).begin());
            tiler->compare(tile, mixture.clean, energy.item(i), agreement.item(i));
        }
        return {{"input", std::move(input)},
                {"energy", std::move(energy)},
                {"agreement", std::move(agreement)}};
    }

    double validate(std::shared_ptr<const Network> network) const override {
        return validation_set_.score(MaskDenoiser(transform_, std::move(network)));
    }

private:
    Transform transform_;
    MixtureSource mixtures_;
    ValidationSet validation_set_;
};

} // namespace

std::unique_ptr<TrainingData> load_lunet_data(const Index& index) {
    return std::make_unique<WaveformData>(lunet_framing, 2 * lunet_framing.frame_samples,
                                          ward_heart_mixtures(index, lunet_framing.rate_hz),
                                          ValidationSet(index, "lunet", 150));
}

std::unique_ptr<TrainingData> load_uformer_data(const Index& index) {
    return std::make_unique<WaveformData>(uformer_framing, 2 * uformer_framing.frame_samples,
                                          lung_mixtures(index, uformer_framing.rate_hz),
                                          ValidationSet(index, "uformer", 24));
}

std::unique_ptr<TrainingData> load_mask_data(const Index& index, Transform transform) {
    return std::make_unique<MaskData>(index, transform);
}

} // namespace auscult

#include "core/denoise/auto_denoiser.h"
#include "core/denoise/deep_filter_features.h"
#include "core/dsp/levels.h"
#include "core/research/training/denoisers/everyday_mixtures.h"
#include "core/research/training/denoisers/spectrum_examples.h"
#include "core/research/training/recipes.h"
#include "core/research/training/validation_set.h"

namespace auscult {
namespace {

class GentleData : public TrainingData {
public:
    explicit GentleData(const Index& index)
        : mixtures_(index), validation_sets_{{index, "lunet", 60}, {index, "uformer", 24}} {}

    NamedArrays batch(std::int64_t size, Random& random) const override {
        constexpr std::int64_t frames = 160;
        NamedArrays arrays{{"input", blank_features(size, frames)},
                           {"target", Array::zeros({size, 2, frames, deep_filter_layout::bins})},
                           {"reference", Array::zeros({size})}};
        for (std::int64_t i = 0; i < size; ++i) {
            const Organ organ = random.chance(0.58) ? Organ::heart : Organ::lung;
            const Mixture mixture =
                draw_mixture(organ, AutoDenoiser::gentle_framing.frame_samples, random);
            SpectrumPair spectra = analyse_pair(mixture.clean, mixture.noisy, frames, false);
            if (random.chance(organ == Organ::heart ? 0.55 : 0.1))
                spectra.limit_bandwidth(organ, random);
            write_example(spectra, organ, false, arrays, i);
            // With no clean sound, the loss levels off once the noise is 20 dB down.
            const double clean_rms = rms(mixture.clean);
            arrays["reference"].values[i] =
                clean_rms > 0 ? static_cast<float>(clean_rms * clean_rms) : 30;
        }
        return arrays;
    }

    double validate(std::shared_ptr<const Network> network) const override {
        const AutoDenoiser denoiser(network, "auto");
        return (validation_sets_[0].score(denoiser) + validation_sets_[1].score(denoiser)) / 2;
    }

private:
    /// The noisy sound has an RMS of 1, and no offset.
    Mixture draw_mixture(Organ organ, std::int64_t count, Random& random) const {
        // A short recording is padded with silence.
        const std::int64_t padding = random.chance(0.15) ? random.below(count / 2) : 0;
        Mixture mixture = mixtures_.draw(organ, count - padding, random);
        const double gain = 1 / std::max(rms(mixture.noisy), 1e-10);
        for (std::vector<float>* const sound : {&mixture.clean, &mixture.noisy}) {
            remove_offset(*sound);
            scale(*sound, gain);
            sound->resize(count);
        }
        return mixture;
    }

    EverydayMixtures mixtures_;
    std::vector<ValidationSet> validation_sets_;
};

} // namespace

std::unique_ptr<TrainingData> load_gentle_data(const Index& index) {
    return std::make_unique<GentleData>(index);
}

} // namespace auscult
